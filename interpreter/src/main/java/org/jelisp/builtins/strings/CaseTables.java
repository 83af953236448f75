package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import org.jelisp.data.CharTable;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.CaseMap;
import org.jspecify.annotations.Nullable;

/** Which case table each buffer uses. No table exists until Lisp asks for one. */
public final class CaseTables {
  private final Interpreter lisp;
  private final Symbol subtype;
  private final Symbol caseFoldSearch;
  private final Map<Buffer, TableCase> chosen = new WeakHashMap<>();
  private @Nullable TableCase standard;

  public CaseTables(Interpreter lisp) {
    this.lisp = lisp;
    this.subtype = lisp.intern("case-table");
    this.caseFoldSearch = lisp.intern("case-fold-search");
  }

  /** Returns the case mappings of the current buffer. */
  public CaseMap current() {
    return standard == null ? UnicodeCase.INSTANCE : ofCurrentBuffer();
  }

  /** Tells whether {@code case-fold-search} is on. */
  public boolean folding() {
    return lisp.valueOrNil(caseFoldSearch) != NIL;
  }

  private TableCase ofCurrentBuffer() {
    return chosen.getOrDefault(lisp.currentBuffer(), standard());
  }

  private TableCase standard() {
    if (standard == null) {
      standard = new TableCase(TableCase.standardTable(subtype));
    }
    return standard;
  }

  /** Return t if OBJECT is a case table. */
  @Primitive("case-table-p")
  boolean isCaseTable(Object object) {
    return object instanceof CharTable table
        && table.subtype == subtype
        && table.extras.length == TableCase.SLOTS
        && (table.extras[0] == NIL || table.extras[0] instanceof CharTable);
  }

  private CharTable checked(Object table) {
    if (!isCaseTable(table)) {
      throw Signals.wrongType("case-table-p", table);
    }
    return (CharTable) table;
  }

  /** Return the case table of the current buffer. */
  @Primitive("current-case-table")
  CharTable currentTable() {
    return ofCurrentBuffer().table();
  }

  /** Return the case table of the buffers that have not chosen one. */
  @Primitive("standard-case-table")
  CharTable standardTable() {
    return standard().table();
  }

  /** Make TABLE the case table of the current buffer, and return it. */
  @Primitive("set-case-table")
  Object setTable(Object table) {
    TableCase fallback = standard();
    chosen.put(
        lisp.currentBuffer(), table == fallback.table() ? fallback : new TableCase(checked(table)));
    return table;
  }

  /** Make TABLE the case table of the buffers that have not chosen one, and return it. */
  @Primitive("set-standard-case-table")
  Object setStandardTable(Object table) {
    standard = new TableCase(checked(table));
    return table;
  }

  /** Return a copy of the case table TABLE, whose upper case is derived when it is installed. */
  @Primitive("copy-case-table")
  CharTable copyTable(Object table) {
    CharTable copy = checked(table).copy();
    Arrays.fill(copy.extras, NIL);
    return copy;
  }

  /** Make UC and LC each other's upper and lower case in TABLE. */
  @Primitive("set-case-syntax-pair")
  void setPair(int uc, int lc, Object table) {
    CharTable lower = new TableCase(checked(table)).table();
    for (int c : new int[] {uc, lc}) {
      lower.set(c, c, (long) lc);
      CharTable.from(lower.extras[0]).set(c, c, (long) uc);
    }
  }

  /** Return t if the characters C1 and C2 are the same; in any case if `case-fold-search'. */
  @Primitive("char-equal")
  boolean charEqual(int c1, int c2) {
    return c1 == c2 || (folding() && current().downcase(c1) == current().downcase(c2));
  }
}
