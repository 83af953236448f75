package org.jelisp.custom.faces;

import static org.jelisp.data.Symbol.NIL;

import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/**
 * A terminal, as the clauses of a face spec ask about it.
 *
 * @param colorClass "color", "grayscale" or "mono"
 * @param background "light" or "dark"
 * @param supported the attributes that it can show
 */
public record Display(String colorClass, long colors, String background, Set<Attribute> supported) {
  /** Describes a terminal with that many colors, bold, italics, underlining and inverse video. */
  public static Display colorTerminal(long colors, boolean darkBackground) {
    return new Display(
        "color",
        colors,
        darkBackground ? "dark" : "light",
        Set.of(
            Attribute.FOREGROUND,
            Attribute.BACKGROUND,
            Attribute.WEIGHT,
            Attribute.SLANT,
            Attribute.UNDERLINE,
            Attribute.STRIKE_THROUGH,
            Attribute.INVERSE_VIDEO));
  }

  /** Describes the frame of a batch run, whose parameters Lisp may have changed. */
  static Display ofFrame(Interpreter lisp) {
    return new Display(
        frameParameter(lisp, "display-type"),
        Expect.fixnum(lisp.call("display-color-cells", NIL)),
        frameParameter(lisp, "background-mode"),
        Set.of());
  }

  private static String frameParameter(Interpreter lisp, String name) {
    return Symbol.from(lisp.call("frame-parameter", NIL, lisp.intern(name))).name();
  }

  /** Tells whether it meets the DISPLAY of a clause: t, or a list of conditions. */
  boolean meets(Object conditions) {
    for (var walk = new ListWalker(conditions); conditions != Symbol.T && walk.next(); ) {
      if (!meets(Lists.car(walk.car()), Lists.cdr(walk.car()))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the attributes that a spec gives it, or null if no clause applies. */
  public @Nullable Object choose(Object spec) {
    Object common = NIL;
    for (var walk = new ListWalker(spec); walk.next(); ) {
      Object conditions = Lists.car(walk.car());
      Object written = Lists.cdr(walk.car());
      // The older notation wraps the attributes in one more list.
      Object attributes = Lists.cdr(written) == NIL ? Lists.car(written) : written;
      if (conditions instanceof Symbol name && name.name().equals("default")) {
        common = attributes;
      } else if (meets(conditions)) {
        ListBuilder all = new ListBuilder();
        all.addAll(common);
        return all.build(attributes);
      }
    }
    return common == NIL ? null : common;
  }

  private boolean meets(Object trait, Object options) {
    return switch (trait instanceof Symbol name ? name.name() : "") {
      case "type" -> mentions(options, "tty") || mentions(options, "nil");
      case "class" -> mentions(options, colorClass);
      case "background" -> mentions(options, background);
      case "min-colors" -> colors >= minimum(Lists.car(options));
      case "supports" -> supports(Lists.car(options) instanceof Cons wrapped ? wrapped : options);
      default ->
          throw Signals.error(
              "Unknown req ‘"
                  + Printer.prin1(trait)
                  + "’ with options ‘"
                  + Printer.prin1(options)
                  + "’");
    };
  }

  private static double minimum(Object count) {
    if (count instanceof Number number) {
      return number.doubleValue();
    }
    throw Signals.wrongType("number-or-marker-p", count);
  }

  private static boolean mentions(Object options, String wanted) {
    for (var walk = new ListWalker(options); walk.next(); ) {
      if (walk.car() instanceof Symbol option && option.name().equals(wanted)) {
        return true;
      }
    }
    return false;
  }

  private boolean supports(Object attributes) {
    for (var walk = new ListWalker(attributes); walk.next(); ) {
      Attribute attribute = walk.car() instanceof Symbol key ? Attribute.named(key.name()) : null;
      // A list asks for a style, such as a wavy underline.
      if (attribute == null
          || !supported.contains(attribute)
          || !walk.next()
          || walk.car() instanceof Cons) {
        return false;
      }
    }
    return !supported.isEmpty();
  }
}
