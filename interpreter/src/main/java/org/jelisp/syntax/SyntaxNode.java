package org.jelisp.syntax;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispVector;
import org.jelisp.data.Obarray;
import org.jelisp.data.errors.LispSignal;
import org.jspecify.annotations.Nullable;

/**
 * The extent of a form in its text, and of the forms in it. The reader keeps only where lists and
 * their elements begin; this finds the rest again, a level at a time, when somebody asks.
 */
public final class SyntaxNode {
  /** How a form is written. */
  public enum Shape {
    /** Anything whose parts are not told apart, hash tables and labelled objects too. */
    ATOM,
    LIST,
    VECTOR,
    /** A list such as {@code 'x}, whose first child is the mark. */
    SHORTHAND,
    /** The quote, backquote or comma of a shorthand. */
    MARK,
    /** The last elements of a list, which have no parentheses of their own. */
    TAIL
  }

  private static final Pattern LABELLED = Pattern.compile("#[0-9]+=");

  private final String text;
  private final Obarray symbols;
  private final @Nullable SyntaxNode parent;
  private final Shape shape;
  private final int start;
  private final int end;
  private @Nullable List<SyntaxNode> children;
  private boolean dotted;
  private @Nullable Object atom;

  private SyntaxNode(
      String text, Obarray symbols, @Nullable SyntaxNode parent, Shape shape, int start, int end) {
    this.text = text;
    this.symbols = symbols;
    this.parent = parent;
    this.shape = shape;
    this.start = start;
    this.end = end;
  }

  /** Returns the form that begins at an offset. One that is never closed ends with the text. */
  public static SyntaxNode at(String text, int offset) {
    var tokens = new Tokens(new Input.OfString(text), offset);
    Token first = tokens.peek();
    return new SyntaxNode(
        text, new Obarray(), null, shapeOf(first), first.getStartIndex(), skipForm(tokens));
  }

  public Shape shape() {
    return shape;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public @Nullable SyntaxNode parent() {
    return parent;
  }

  /** Returns the forms directly in it, with what follows a dot as the last. */
  public List<SyntaxNode> children() {
    if (children == null) {
      children = shape == Shape.ATOM || shape == Shape.MARK ? List.of() : scanChildren();
    }
    return children;
  }

  /** Tells whether its last child follows a dot. */
  public boolean isDotted() {
    return !children().isEmpty() && dotted;
  }

  /** Returns the index of the child that holds an offset, or -1. */
  public int indexAt(int offset) {
    int found =
        Collections.binarySearch(
            children(),
            part(Shape.ATOM, offset, offset),
            Comparator.comparingInt(SyntaxNode::start));
    int index = found >= 0 ? found : -found - 2;
    return index >= 0 && offset < children().get(index).end ? index : -1;
  }

  /** Returns the rest of a list from a child on, or null if there is no such child. */
  public @Nullable SyntaxNode tail(int index) {
    List<SyntaxNode> all = children();
    if (index < 0 || index >= all.size() || shape == Shape.VECTOR) {
      return null;
    } else if (dotted && index == all.size() - 1) {
      return all.get(index);
    }
    SyntaxNode tail = part(Shape.TAIL, all.get(index).start, all.get(all.size() - 1).end);
    tail.children = all.subList(index, all.size());
    tail.dotted = dotted;
    return tail;
  }

  /** Returns what it reads as if that has no parts, or else null. Symbols are its own copies. */
  public @Nullable Object atom() {
    // An object with a label may be circular, or refer to another outside it.
    if (atom == null
        && children().isEmpty()
        && !LABELLED.matcher(text).region(start, end).lookingAt()) {
      try {
        atom =
            shape == Shape.MARK
                ? symbols.intern(FormBuilder.shorthandName(text.substring(start, end)))
                : new Reader(symbols, text, start, 0).next();
      } catch (LispSignal needsItsSurroundings) {
        return null;
      }
    }
    return atom;
  }

  /** Tells whether it reads as something equal to a value. Symbols are compared by name. */
  public boolean denotes(Object value) {
    Deque<Map.Entry<SyntaxNode, Object>> pending = new ArrayDeque<>();
    pending.push(Map.entry(this, value));
    while (!pending.isEmpty()) {
      Map.Entry<SyntaxNode, Object> pair = pending.pop();
      if (!pair.getKey().pairParts(pair.getValue(), pending)) {
        return false;
      }
    }
    return true;
  }

  private boolean pairParts(Object value, Deque<Map.Entry<SyntaxNode, Object>> pending) {
    List<SyntaxNode> parts = children();
    if (parts.isEmpty()) {
      Object read = atom();
      return read != null && read.getClass() == value.getClass() && isSameAtom(read, value);
    } else if (shape == Shape.VECTOR) {
      if (!(value instanceof LispVector vector) || vector.items.length != parts.size()) {
        return false;
      }
      for (int i = 0; i < parts.size(); i++) {
        pending.push(Map.entry(parts.get(i), vector.items[i]));
      }
      return true;
    }
    Object rest = value;
    for (SyntaxNode element : parts.subList(0, parts.size() - (dotted ? 1 : 0))) {
      if (!(rest instanceof Cons cell)) {
        return false;
      }
      pending.push(Map.entry(element, cell.car));
      rest = cell.cdr;
    }
    if (dotted) {
      pending.push(Map.entry(parts.get(parts.size() - 1), rest));
    }
    return dotted || rest == NIL;
  }

  /** The symbols that were read here, in a record or table too, are not those of the value. */
  private static boolean isSameAtom(Object read, Object value) {
    return Equality.equal(read, value) || Printer.prin1(read).equals(Printer.prin1(value));
  }

  private List<SyntaxNode> scanChildren() {
    List<SyntaxNode> found = new ArrayList<>();
    var tokens = new Tokens(new Input.OfString(text), start);
    tokens.consume();
    if (shape == Shape.SHORTHAND) {
      found.add(part(Shape.MARK, start, tokens.offset()));
    }
    while (tokens.offset() < end && !isCloser(tokens.peek())) {
      Token first = tokens.peek();
      if (first.getType() == ElispLexer.DOT) {
        dotted = true;
        tokens.consume();
      } else {
        found.add(part(shapeOf(first), first.getStartIndex(), skipForm(tokens)));
      }
    }
    return found;
  }

  private SyntaxNode part(Shape itsShape, int itsStart, int itsEnd) {
    return new SyntaxNode(text, symbols, this, itsShape, itsStart, itsEnd);
  }

  private static Shape shapeOf(Token first) {
    return switch (first.getType()) {
      case ElispLexer.OPEN_PAREN -> Shape.LIST;
      case ElispLexer.OPEN_BRACKET -> Shape.VECTOR;
      case ElispLexer.QUOTE,
          ElispLexer.FUNCTION,
          ElispLexer.BACKQUOTE,
          ElispLexer.COMMA,
          ElispLexer.COMMA_AT ->
          Shape.SHORTHAND;
      default -> Shape.ATOM;
    };
  }

  /** Passes over one form, and returns the offset after it. */
  private static int skipForm(Tokens tokens) {
    int start = tokens.peek().getStartIndex();
    int depth = 0;
    for (Token token = tokens.peek(); token.getType() != Token.EOF; token = tokens.peek()) {
      tokens.consume();
      if (Lexeme.isOpener(token.getType())) {
        depth++;
      } else if (isCloser(token)) {
        depth--;
      }
      if (depth <= 0 && !isPrefix(token)) {
        break;
      }
    }
    return Math.max(start, tokens.offset());
  }

  private static boolean isPrefix(Token token) {
    return shapeOf(token) == Shape.SHORTHAND
        || token.getType() == ElispLexer.LABEL
        || token.getType() == ElispLexer.BOOL_VECTOR;
  }

  private static boolean isCloser(Token token) {
    return token.getType() == ElispLexer.CLOSE_PAREN
        || token.getType() == ElispLexer.CLOSE_BRACKET
        || token.getType() == Token.EOF;
  }
}
