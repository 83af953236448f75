package org.jelisp.custom.themes;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * Edits one theme's {@code theme-settings} list in constant time.
 *
 * <p>The first removal builds a doubly linked mirror of the list. Lisp may edit the list too, so a
 * short one is mirrored afresh each time, and a long one when the link in use has changed.
 */
final class SettingList {
  private static final int SHORT = 64;

  /** The mirror of one cell. {@code shadowed} is the next older setting of the same symbol. */
  private static final class Link {
    final Cons cell;
    @Nullable Link newer;
    @Nullable Link older;
    @Nullable Link shadowed;

    Link(Cons cell) {
      this.cell = cell;
    }
  }

  private final Interpreter lisp;
  private final CustomSymbols names;
  private final Symbol theme;
  private final IdentityHashMap<Object, Link> options = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Link> faces = new IdentityHashMap<>();
  private @Nullable Link newest;

  SettingList(Interpreter lisp, Symbol theme) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.theme = theme;
  }

  void push(Symbol property, Symbol symbol, Object value) {
    Object older = lisp.get(theme, names.themeSettings);
    Cons cell = new Cons(Lists.of(property, symbol, theme, value), older);
    lisp.put(theme, names.themeSettings, cell);
    if (newest != null && newest.cell == older) {
      mirror(cell);
    }
  }

  /** Removes the newest setting of a symbol, if there is one. */
  void remove(Symbol property, Symbol symbol) {
    Object list = lisp.get(theme, names.themeSettings);
    Link link = links(property).get(symbol);
    if (newest == null
        || options.size() + faces.size() < SHORT
        || newest.cell != list
        || (link != null && link.newer != null && link.newer.cell.cdr != link.cell)) {
      rebuild(list);
      link = links(property).get(symbol);
    }
    if (link == null) {
      return;
    }
    if (link.newer == null) {
      lisp.put(theme, names.themeSettings, link.cell.cdr);
      newest = link.older;
    } else {
      link.newer.cell.cdr = link.cell.cdr;
      link.newer.older = link.older;
    }
    if (link.older != null) {
      link.older.newer = link.newer;
    }
    links(property).put(symbol, link.shadowed);
  }

  private void rebuild(Object list) {
    options.clear();
    faces.clear();
    newest = null;
    List<Cons> cells = new ArrayList<>();
    for (var walk = new ListWalker(list); walk.next(); ) {
      cells.add(walk.cell());
    }
    for (int i = cells.size() - 1; i >= 0; i--) {
      mirror(cells.get(i));
    }
  }

  private void mirror(Cons cell) {
    Link link = new Link(cell);
    link.shadowed = links(Lists.car(cell.car)).put(Lists.nth(1, cell.car), link);
    link.older = newest;
    if (newest != null) {
      newest.newer = link;
    }
    newest = link;
  }

  private IdentityHashMap<Object, Link> links(Object property) {
    return property == names.themeFace ? faces : options;
  }
}
