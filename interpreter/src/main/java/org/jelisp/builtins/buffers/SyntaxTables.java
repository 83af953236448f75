package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.SyntaxClass;
import org.jspecify.annotations.Nullable;

/** Syntax tables: char tables whose entries are (CODE . MATCHING-CHARACTER). */
public final class SyntaxTables {
  private final Interpreter lisp;
  private final Symbol subtype;
  private final Cons[] plainEntries = new Cons[SyntaxClass.DESIGNATORS.length()];
  private @Nullable CharTable standard;
  private int edition;

  public SyntaxTables(Interpreter lisp) {
    this.lisp = lisp;
    subtype = lisp.intern("syntax-table");
    for (int kind = 0; kind < plainEntries.length; kind++) {
      plainEntries[kind] = new Cons((long) kind, NIL);
    }
  }

  /** Returns a number that grows whenever a table is modified. */
  int edition() {
    return edition;
  }

  /** Return the syntax table of the current buffer. */
  @Primitive("syntax-table")
  public CharTable current() {
    Buffer buffer = lisp.currentBuffer();
    CharTable table = buffer.syntaxTable;
    if (table == null) {
      // Emacs starts in a buffer for Lisp, whose syntax therefore governs a script's regexps.
      boolean scratch = buffer == lisp.firstBuffer();
      table =
          scratch
                  && lisp.valueOrNil(lisp.intern("emacs-lisp-mode-syntax-table"))
                      instanceof CharTable forLisp
              ? childOf(forLisp)
              : standard();
      buffer.syntaxTable = table;
    }
    return table;
  }

  private CharTable childOf(CharTable parent) {
    CharTable child = new CharTable(subtype, 0, NIL);
    child.parent = parent;
    return child;
  }

  /** Return the syntax table that new buffers use and that other tables inherit from. */
  @Primitive("standard-syntax-table")
  public CharTable standard() {
    if (standard == null) {
      standard = StandardSyntax.build(subtype, plainEntries);
    }
    return standard;
  }

  /** Return t if OBJECT is a syntax table. */
  @Primitive("syntax-table-p")
  boolean isTable(Object object) {
    return object instanceof CharTable table && table.subtype == subtype;
  }

  private CharTable checked(Object table) {
    if (!isTable(table)) {
      throw Signals.wrongType("syntax-table-p", table);
    }
    return (CharTable) table;
  }

  /** Make TABLE the syntax table of the current buffer, and return it. */
  @Primitive("set-syntax-table")
  Object select(Object table) {
    lisp.currentBuffer().syntaxTable = checked(table);
    return table;
  }

  /** Return the character that names the syntax class of CHARACTER. */
  @Primitive("char-syntax")
  int charSyntax(int character) {
    return designator(Syntax.classOf(Syntax.codeOf(current().get(character))));
  }

  /** Return the character that names the syntax class whose code is SYNTAX. */
  @Primitive("syntax-class-to-char")
  static int designator(long syntax) {
    if (syntax < 0 || syntax > Syntax.STRING_FENCE) {
      throw Signals.argsOutOfRange(Syntax.STRING_FENCE, syntax);
    }
    return SyntaxClass.DESIGNATORS.charAt((int) syntax);
  }

  /** Return the bracket that matches CHARACTER, or nil. */
  @Primitive("matching-paren")
  Object matchingParen(int character) {
    Object entry = current().get(character);
    int kind = Syntax.classOf(Syntax.codeOf(entry));
    return kind == Syntax.OPEN || kind == Syntax.CLOSE ? Lists.cdr(entry) : NIL;
  }

  /**
   * Return the table entry for the descriptor STRING: a class character, then optionally a matching
   * character and flags.
   */
  @Primitive("string-to-syntax")
  Object parse(LispString string) {
    int designator = string.length() == 0 ? 0 : string.charAt(0);
    int kind = SyntaxClass.of(designator);
    if (kind < 0) {
      throw Signals.error(
          "Invalid syntax description letter: "
              + Character.toString(Chars.toCodePoint(designator)));
    }
    int code = kind;
    for (int i = 2; i < string.length(); i++) {
      int flag = Syntax.FLAG_NAMES.indexOf(string.charAt(i));
      code |= flag < 0 ? 0 : Syntax.STARTS_FIRST << flag;
    }
    Object match =
        string.length() > 1 && string.charAt(1) != ' ' ? (Object) (long) string.charAt(1) : NIL;
    if (kind == Syntax.INHERIT) {
      return NIL;
    }
    return code == kind && match == NIL ? plainEntries[kind] : new Cons((long) code, match);
  }

  /**
   * Give CHARS, a character or a range (FIRST . LAST), the syntax that the descriptor NEWENTRY
   * names, in TABLE or the current syntax table.
   */
  @Primitive("modify-syntax-entry")
  void modify(Object chars, LispString newentry, @Opt Object table) {
    int first = Expect.character(chars instanceof Cons range ? range.car : chars);
    int last = chars instanceof Cons range ? Expect.character(range.cdr) : first;
    (table == NIL ? current() : checked(table)).set(first, last, parse(newentry));
    edition++;
  }
}
