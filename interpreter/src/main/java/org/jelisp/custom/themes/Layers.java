package org.jelisp.custom.themes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.HashMap;
import java.util.Map;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/**
 * Keeps the two records of each setting in step.
 *
 * <p>An option's {@code theme-value}, or a face's {@code theme-face}, lists the layers (THEME
 * VALUE) that are in force, the winning one first. A theme's {@code theme-settings} lists its
 * settings (PROPERTY SYMBOL THEME VALUE), whether or not it is enabled.
 */
public final class Layers {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final OptionValues values;
  private final Symbol inhibit;
  private final Map<Symbol, SettingList> settings = new HashMap<>();

  public Layers(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.values = lisp.part(OptionValues.class);
    this.inhibit = lisp.intern("custom--inhibit-theme-enable");
  }

  /**
   * Record that THEME gives VALUE to SYMBOL if MODE is `set', or drop that record if MODE is
   * `reset'. PROPERTY is `theme-value' for an option and `theme-face' for a face.
   */
  @Primitive("custom-push-theme")
  void push(Object property, Symbol symbol, Symbol theme, Object mode, @Opt Object value) {
    if (property != names.themeValue && property != names.themeFace) {
      throw Signals.error("Unknown theme property");
    }
    if (mode == lisp.intern("reset")) {
      drop((Symbol) property, symbol, theme);
    } else {
      set((Symbol) property, symbol, theme, value);
    }
  }

  /** Return a list of the form that the winning theme gives OPTION, or nil if none gives one. */
  @Primitive("custom-variable-theme-value")
  public Object winningForm(Symbol option) {
    return Lists.cdr(Lists.car(lisp.get(option, names.themeValue)));
  }

  /** Returns the theme whose layer is on top, or nil. */
  public Object winner(Symbol property, Symbol symbol) {
    return Lists.car(Lists.car(lisp.get(symbol, property)));
  }

  public void set(Symbol property, Symbol symbol, Symbol theme, Object value) {
    if (Lists.assq(theme, lisp.get(symbol, property)) instanceof Cons layer) {
      layer.cdr = Lists.of(value);
      settingsOf(theme).remove(property, symbol);
    } else if (appliesAtOnce(theme)) {
      lay(property, symbol, theme, value);
    }
    settingsOf(theme).push(property, symbol, value);
  }

  public void drop(Symbol property, Symbol symbol, Symbol theme) {
    if (lift(property, symbol, theme)) {
      settingsOf(theme).remove(property, symbol);
    }
  }

  /** Tells whether the settings given to a theme now take effect at once. */
  boolean appliesAtOnce(Symbol theme) {
    Object inhibited = lisp.valueOrNil(inhibit);
    return inhibited == NIL || (inhibited != T && theme == names.user);
  }

  /** Puts a theme's layer on top. */
  void lay(Symbol property, Symbol symbol, Symbol theme, Object value) {
    Object below = lisp.get(symbol, property);
    if (below != NIL) {
      below = without(theme, below);
    } else if (property == names.themeValue) {
      below = outsideChange(symbol, theme, value);
    }
    lisp.put(symbol, property, new Cons(Lists.of(theme, value), below));
  }

  /** Takes a theme's layer away, and tells whether there was one. */
  boolean lift(Symbol property, Symbol symbol, Symbol theme) {
    Object layers = lisp.get(symbol, property);
    if (Lists.assq(theme, layers) == NIL) {
      return false;
    }
    lisp.put(symbol, property, without(theme, layers));
    return true;
  }

  /** Returns the layers that will bring back a value set outside Customize, if there is one. */
  private Object outsideChange(Symbol option, Symbol theme, Object form) {
    Object present = lisp.variables().find(option);
    if (present == null || values.yields(lisp.get(option, names.standardValue), present)) {
      return NIL;
    }
    Object quoted = values.quote(present);
    return theme == names.user && Equality.equal(quoted, form)
        ? NIL
        : Lists.of(Lists.of(names.changed, quoted));
  }

  private SettingList settingsOf(Symbol theme) {
    SettingList list = settings.get(theme);
    if (list == null) {
      list = new SettingList(lisp, theme);
      settings.put(theme, list);
    }
    return list;
  }

  private static Object without(Symbol theme, Object layers) {
    if (layers instanceof Cons only && only.cdr == NIL) {
      return Lists.carSafe(only.car) == theme ? NIL : layers;
    }
    ListBuilder kept = new ListBuilder();
    for (var walk = new ListWalker(layers); walk.next(); ) {
      if (Lists.carSafe(walk.car()) != theme) {
        kept.add(walk.car());
      }
    }
    return kept.build();
  }
}
