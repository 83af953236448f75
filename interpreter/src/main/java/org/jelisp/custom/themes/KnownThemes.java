package org.jelisp.custom.themes;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** Tells which themes there are to choose from: {@code lisp.part(KnownThemes.class)}. */
public final class KnownThemes {
  private final Interpreter lisp;
  private List<String> ofEmacs = List.of();

  public KnownThemes(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Counts in the themes that come with the user's Emacs, whose files jelisp does not have. */
  public void assume(List<String> themes) {
    ofEmacs = themes;
  }

  public boolean comesWithEmacs(Symbol theme) {
    return ofEmacs.contains(theme.name());
  }

  /** Returns the themes that have a file or come with Emacs, and those that a file has declared. */
  public Set<Symbol> all() {
    Set<Symbol> themes = new LinkedHashSet<>();
    Lists.elements(lisp.call("custom-available-themes"))
        .forEach(theme -> themes.add(Symbol.from(theme)));
    ofEmacs.forEach(name -> themes.add(lisp.intern(name)));
    for (Object known : Lists.elements(lisp.valueOrNil(lisp.intern("custom-known-themes")))) {
      if (known instanceof Symbol theme && lisp.get(theme, lisp.intern("theme-feature")) != NIL) {
        themes.add(theme);
      }
    }
    return themes;
  }

  /** Returns those in a list of themes that there is no trace of. */
  public List<Symbol> missingAmong(Object themes) {
    List<Symbol> missing = new ArrayList<>();
    for (var walk = new ListWalker(themes); walk.nextCons(); ) {
      if (walk.car() instanceof Symbol theme && lisp.call("custom-theme-p", theme) == NIL) {
        missing.add(theme);
      }
    }
    if (!missing.isEmpty()) {
      missing.removeAll(all());
    }
    return missing;
  }
}
