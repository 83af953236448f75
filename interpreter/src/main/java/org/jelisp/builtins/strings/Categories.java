package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.WeakHashMap;
import org.jelisp.data.BoolVector;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * Category tables, which give each character a set of letters for {@code \c} in a regexp. No table
 * exists until Lisp asks for one.
 */
public final class Categories {
  private static final int SET_SIZE = 128;
  private static final int CATEGORY_COUNT = '~' - ' ' + 1;

  private final Interpreter lisp;
  private final Symbol subtype;
  private final Map<Buffer, CharTable> chosen = new WeakHashMap<>();
  private @Nullable CharTable standard;

  public Categories(Interpreter lisp) {
    this.lisp = lisp;
    this.subtype = lisp.intern("category-table");
  }

  /** Tells whether {@code c} has a category in the current buffer. */
  public boolean has(int c, int category) {
    return isUntouched()
        ? StandardCategories.of(c).indexOf(category) >= 0
        : setOf(c) instanceof BoolVector set && set.bits.get(category);
  }

  private boolean isUntouched() {
    return standard == null && chosen.isEmpty();
  }

  /** Return a new category table, in which no category is defined. */
  @Primitive("make-category-table")
  CharTable makeTable() {
    CharTable table = new CharTable(subtype, 2, NIL);
    table.defaultValue = makeSet("");
    Object[] descriptions = new Object[CATEGORY_COUNT];
    Arrays.fill(descriptions, NIL);
    table.extras[0] = new LispVector(descriptions);
    return table;
  }

  /** Return the category table of the buffers that have not chosen one. */
  @Primitive("standard-category-table")
  CharTable standardTable() {
    if (standard == null) {
      CharTable table = makeTable();
      for (String line : StandardCategories.DESCRIPTIONS.lines().toList()) {
        descriptions(table)[line.charAt(0) - ' '] = LispString.of(line.substring(2));
      }
      String running = "";
      for (int c = 0; c <= StandardCategories.LAST_CATEGORIZED; c++) {
        String letters = StandardCategories.of(c);
        if (!letters.equals(running)) {
          table.set(c, Chars.MAX, makeSet(letters));
          running = letters;
        }
      }
      standard = table;
    }
    return standard;
  }

  /** Return the category table of the current buffer. */
  @Primitive("category-table")
  CharTable currentTable() {
    CharTable table = chosen.get(lisp.currentBuffer());
    return table == null ? standardTable() : table;
  }

  /** Make TABLE the category table of the current buffer, and return it. */
  @Primitive("set-category-table")
  CharTable setTable(Object table) {
    chosen.put(lisp.currentBuffer(), tableOrCurrent(table));
    return currentTable();
  }

  /** Return t if ARG is a category table. */
  @Primitive("category-table-p")
  boolean isTable(Object arg) {
    return arg instanceof CharTable table && table.subtype == subtype;
  }

  /** Return a copy of the category table TABLE, by default the standard one. */
  @Primitive("copy-category-table")
  CharTable copyTable(@Opt Object table) {
    CharTable original = table == NIL ? standardTable() : tableOrCurrent(table);
    Object[] descriptions = descriptions(original).clone();
    CharTable copy = original.copy();
    copy.extras[0] = new LispVector(descriptions);
    return copy;
  }

  /** Make the letter CATEGORY a category of TABLE, described by DOCSTRING. */
  @Primitive("define-category")
  void define(Object category, LispString docstring, @Opt Object table) {
    if (describe(category, table) != NIL) {
      throw Signals.error("Category ‘" + (char) letter(category) + "’ is already defined");
    }
    descriptions(tableOrCurrent(table))[letter(category) - ' '] = docstring;
  }

  /** Return the description of CATEGORY in TABLE, or nil if it is not defined there. */
  @Primitive("category-docstring")
  Object describe(Object category, @Opt Object table) {
    return descriptions(tableOrCurrent(table))[letter(category) - ' '];
  }

  /** Return a letter that is no category of TABLE yet, or nil if all are taken. */
  @Primitive("get-unused-category")
  Object unused(@Opt Object table) {
    long index = Arrays.asList(descriptions(tableOrCurrent(table))).indexOf(NIL);
    return index < 0 ? NIL : (Object) (index + ' ');
  }

  /**
   * Give CHARACTER, which may be a range (FROM . TO), the CATEGORY in TABLE; or take it away if
   * RESET.
   */
  @Primitive("modify-category-entry")
  void modify(Object character, Object category, @Opt Object table, boolean reset) {
    int first = Expect.character(character instanceof Cons range ? range.car : character);
    int last = Expect.character(character instanceof Cons range ? range.cdr : character);
    if (describe(category, table) == NIL) {
      throw Signals.error("Undefined category: " + (char) letter(category));
    }
    CharTable target = tableOrCurrent(table);
    // Sets are shared between characters and tables, so each is replaced, never changed.
    for (int from = first; from <= last; ) {
      int to = Math.min(last, target.endOfRange(from));
      BitSet bits = (BitSet) BoolVector.from(target.get(from)).bits.clone();
      bits.set(letter(category), !reset);
      target.set(from, to, new BoolVector(SET_SIZE, bits));
      from = to + 1;
    }
  }

  /** Return the categories of CHARACTER, as a bool-vector indexed by their letters. */
  @Primitive("char-category-set")
  Object setOf(int character) {
    return isUntouched()
        ? makeSet(StandardCategories.of(character))
        : currentTable().get(character);
  }

  /** Return the category set of the letters in the string CATEGORIES. */
  @Primitive("make-category-set")
  static BoolVector makeSet(String categories) {
    BitSet bits = new BitSet(SET_SIZE);
    for (int i = 0; i < categories.length(); i++) {
      bits.set(letter((long) categories.charAt(i)));
    }
    return new BoolVector(SET_SIZE, bits);
  }

  /** Return a string of the letters in CATEGORY-SET. */
  @Primitive("category-set-mnemonics")
  static LispString mnemonics(Object categorySet) {
    if (!(categorySet instanceof BoolVector set) || set.length() != SET_SIZE) {
      throw Signals.wrongType("categorysetp", categorySet);
    }
    int[] letters = set.bits.stream().toArray();
    return LispString.ofChars(letters, 0, letters.length, false);
  }

  private CharTable tableOrCurrent(Object table) {
    if (table != NIL && !isTable(table)) {
      throw Signals.wrongType("category-table-p", table);
    }
    return table == NIL ? currentTable() : (CharTable) table;
  }

  private static Object[] descriptions(CharTable table) {
    if (CharTables.extraSlot(table, 0) instanceof LispVector vector
        && vector.items.length == CATEGORY_COUNT) {
      return vector.items;
    }
    throw Signals.wrongType("category-table-p", table);
  }

  private static int letter(Object category) {
    if (category instanceof Long code && code >= ' ' && code <= '~') {
      return code.intValue();
    }
    throw Signals.wrongType("categoryp", category);
  }
}
