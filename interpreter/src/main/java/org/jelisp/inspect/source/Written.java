package org.jelisp.inspect.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.syntax.SyntaxNode;
import org.jelisp.syntax.SyntaxNode.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a top-level form as it stands in the source.
 *
 * <p>No step fails. Where the wanted piece is not written out, as when a macro built it, the result
 * is the nearest piece around, and is not {@linkplain #isExact exact}. That offers no edits, and
 * only a search leads on from it.
 */
public final class Written {
  private static final Set<String> QUOTES = Set.of("quote", "function", "`");

  /** How many conses of a piece that a macro built are searched for the user's own. */
  private static final int SEARCH_LIMIT = 1000;

  private final FormText form;
  private final SyntaxNode node;
  private final boolean exact;

  private Written(FormText form, SyntaxNode node, boolean exact) {
    this.form = form;
    this.node = node;
    this.exact = exact;
  }

  /** Returns the whole of the form that begins at a place. */
  public static Written formAt(Place start) {
    var form = new FormText(start);
    return new Written(form, form.root, true);
  }

  public Span span() {
    return form.span(node.start(), node.end());
  }

  public boolean isExact() {
    return exact;
  }

  /** Tells whether it is exact, and reads as something equal to a value. */
  public boolean is(Object value) {
    return exact && node.denotes(value);
  }

  /** Returns the name of the symbol that it is, or else the empty string. */
  public String name() {
    return exact && node.atom() instanceof Symbol symbol ? symbol.name() : "";
  }

  /**
   * Returns where a piece of code or data stands in it. A list is known by identity, also once the
   * macros in it are expanded. Anything else must be written just once; see {@link #carOf}.
   */
  public Written find(Object piece) {
    SyntaxNode read = piece instanceof Cons list ? form.readAt(list, node) : null;
    if (read != null) {
      return asReadAt(read, (Cons) piece);
    }
    List<SyntaxNode> equal = form.denoting(piece, node);
    if (!equal.isEmpty()) {
      return new Written(form, form.around(equal), equal.size() == 1);
    }
    List<SyntaxNode> holders = holdersOfParts(piece);
    return holders.isEmpty() ? nearby() : new Written(form, form.around(holders), false);
  }

  /** Returns where the car of a cons of the code stands in it, be that an atom or a list. */
  public Written carOf(Cons cell) {
    SyntaxNode read = form.readAt(cell, node);
    if (read == null || cell.car instanceof Cons) {
      return find(cell.car);
    }
    Written whole = to(read);
    if (whole.is(cell.car)) {
      return whole;
    }
    return whole.element(0).is(cell.car) ? whole.element(0) : whole.nearby();
  }

  /** Returns all the places in it where something equal to a value is written. */
  public List<Written> occurrences(Object value) {
    return form.denoting(value, node).stream().map(this::to).toList();
  }

  /** Returns the lists in it that a symbol of this name heads. */
  public List<Written> calls(String head) {
    return occurrences(new Symbol(head)).stream()
        .filter(name -> name.node.equals(name.parent().element(0).node))
        .map(Written::parent)
        .toList();
  }

  /** Returns the elements of a list or vector; {@code 'x} has two, like {@code (quote x)}. */
  public List<Written> elements() {
    List<Written> elements = new ArrayList<>();
    for (SyntaxNode rest = node; exact; rest = rest.children().get(rest.children().size() - 1)) {
      List<SyntaxNode> parts = rest.children();
      parts.subList(0, parts.size() - (rest.isDotted() ? 1 : 0)).forEach(p -> elements.add(to(p)));
      if (!rest.isDotted()) {
        break;
      }
    }
    return elements;
  }

  /** Returns an element of a list or vector, counted from 0. */
  public Written element(int index) {
    List<SyntaxNode> parts = node.children();
    if (!exact || index < 0) {
      return nearby();
    } else if (node.isDotted() && index >= parts.size() - 1) {
      return to(parts.get(parts.size() - 1)).element(index - parts.size() + 1);
    }
    return index < parts.size() ? to(parts.get(index)) : nearby();
  }

  /** Returns all of a list but its first element. */
  public Written cdr() {
    return step(node.tail(1));
  }

  /** Returns the list or vector that it stands in. */
  public Written parent() {
    return step(node.parent());
  }

  /** Returns the element after it: the value of a keyword, or of a variable in a {@code setq}. */
  public Written next() {
    SyntaxNode list = node.parent();
    return exact && list != null ? to(list).element(list.indexAt(node.start()) + 1) : nearby();
  }

  /** Returns the element of a list that follows the last symbol of this name, such as ":type". */
  public Written after(String name) {
    return elements().stream()
        .filter(element -> element.name().equals(name))
        .reduce((earlier, later) -> later)
        .map(Written::next)
        .orElse(nearby());
  }

  /** Tells whether it is 'X, #'X or `X, or the same written as a list. */
  public boolean isQuoted() {
    return node.children().size() == 2
        && node.shape() != Shape.VECTOR
        && !node.isDotted()
        && QUOTES.contains(element(0).name());
  }

  /** Returns X if it {@linkplain #isQuoted is quoted}, or else itself. */
  public Written unquoted() {
    return isQuoted() ? element(1) : this;
  }

  public List<Edit> replaceWith(String text) {
    return edit(node.start(), node.end(), text);
  }

  public List<Edit> insertBefore(String text) {
    return edit(node.start(), node.start(), text);
  }

  /** Returns the edits that make X of 'X, #'X or (quote X). */
  public List<Edit> removeQuote() {
    if (!isQuoted()) {
      return List.of();
    }
    SyntaxNode quoted = node.children().get(1);
    if (node.shape() == Shape.SHORTHAND) {
      return element(0).replaceWith("");
    }
    List<Edit> edits = new ArrayList<>(edit(node.start(), quoted.start(), ""));
    edits.addAll(edit(quoted.end(), node.end(), ""));
    // A comment beside X is not ours to drop.
    return edits.stream().anyMatch(edit -> edit.span().text().contains(";")) ? List.of() : edits;
  }

  private List<Edit> edit(int start, int end, String text) {
    return exact && node.shape() != Shape.TAIL
        ? List.of(new Edit(form.span(start, end), text))
        : List.of();
  }

  /** A cons has the position of its list, of its element, or of the macro call that made it. */
  private Written asReadAt(SyntaxNode read, Cons list) {
    Written whole = to(read);
    if (whole.is(list)) {
      return whole;
    }
    SyntaxNode outer = form.parentOf(read);
    SyntaxNode tail = outer.tail(outer.indexAt(read.start()));
    if (tail != null && tail.denotes(list)) {
      return to(tail);
    }
    return list.car instanceof Symbol && whole.element(0).is(list.car) ? whole : whole.nearby();
  }

  /** Returns the lists from which a macro took the conses that it put into a piece. */
  private List<SyntaxNode> holdersOfParts(Object piece) {
    List<SyntaxNode> holders = new ArrayList<>();
    List<Object> parts = new ArrayList<>(List.of(piece));
    for (int i = 0; i < Math.min(parts.size(), SEARCH_LIMIT); i++) {
      if (parts.get(i) instanceof Cons cell) {
        SyntaxNode read = form.readAt(cell, node);
        if (read == null) {
          parts.addAll(List.of(cell.car, cell.cdr));
        } else {
          holders.add(read.start() == node.start() ? node : form.parentOf(read));
        }
      }
    }
    return holders;
  }

  private Written step(@Nullable SyntaxNode target) {
    return exact && target != null ? to(target) : nearby();
  }

  private Written to(SyntaxNode target) {
    return new Written(form, target, true);
  }

  private Written nearby() {
    return new Written(form, node, false);
  }
}
