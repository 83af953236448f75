package org.jelisp.image;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jelisp.data.BoolVector;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.TextProperties;
import org.jelisp.eval.Closure;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.StartupValues;
import org.jelisp.eval.Subr;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Writes symbols with their cells, or the forms of a library, as an image. */
final class ImageWriter {
  private static final int LASTING_FLAGS =
      Symbol.SPECIAL
          | Symbol.CONSTANT
          | Symbol.ALIAS
          | Symbol.LOCAL
          | Symbol.LOCAL_WHEN_SET
          | Symbol.WATCHED
          | Symbol.CHECKED
          | Symbol.INTEGER;

  private final Interpreter lisp;
  private final ByteSink out = new ByteSink();
  private final Map<Symbol, Integer> symbolIndexes = new LinkedHashMap<>();
  private final Map<Symbol, int[]> symbolRows = new HashMap<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, Integer> sharedIds = new IdentityHashMap<>();
  private final List<Object> shared = new ArrayList<>();
  private final List<Integer> formTable = new ArrayList<>();

  private ImageWriter(Interpreter lisp) {
    this.lisp = lisp;
    // Offset 0 stands for an empty cell.
    out.number(0);
  }

  /** Writes the state of all of an interpreter's symbols. */
  static byte[] ofSymbols(Interpreter lisp) {
    ImageWriter writer = new ImageWriter(lisp);
    List<Symbol> symbols = lisp.obarray().all();
    symbols.removeIf(Symbol::isShared);
    symbols.sort(Comparator.comparing(Symbol::name));
    for (Symbol symbol : symbols) {
      Object value = writer.valueOf(symbol);
      writer.findSharing(
          Lists.of(value == null ? NIL : value, symbol.function(), lisp.obarray().plist(symbol)));
    }
    symbols.forEach(writer::symbolState);
    return writer.finish();
  }

  static byte[] ofForms(Interpreter lisp, List<Object> forms) {
    ImageWriter writer = new ImageWriter(lisp);
    forms.forEach(writer::findSharing);
    for (Object form : forms) {
      Symbol defined = Definitions.functionDefinedBy(form);
      int number = defined == null ? 0 : writer.indexOf(defined) + 1;
      writer.formTable.add(defined != null && Definitions.definesLambda(form) ? number : -number);
      writer.formTable.add(writer.root(form));
    }
    return writer.finish();
  }

  private @Nullable Object valueOf(Symbol symbol) {
    Object form = lisp.part(StartupValues.class).formOf(symbol);
    return form != null ? form : symbol.isKeyword() ? null : symbol.valueCell();
  }

  private void symbolState(Symbol symbol) {
    indexOf(symbol);
    int[] row = new int[Format.SYMBOL_FIELDS];
    boolean computed = lisp.part(StartupValues.class).formOf(symbol) != null;
    Object value = valueOf(symbol);
    Object plist = lisp.obarray().plist(symbol);
    row[Format.FLAGS] = (symbol.flags() & LASTING_FLAGS) | (computed ? Format.COMPUTED_VALUE : 0);
    try {
      row[Format.VALUE] = value == null ? 0 : root(value);
      row[Format.FUNCTION] = symbol.function() == NIL ? 0 : root(symbol.function());
      row[Format.PLIST] = plist == NIL ? 0 : root(plist);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(symbol + ": " + e.getMessage(), e);
    }
    symbolRows.put(symbol, row);
  }

  private void findSharing(Object start) {
    Deque<Object> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Object object = pending.pop();
      if (object instanceof Number || (object instanceof Symbol symbol && symbol.isInterned())) {
        continue;
      }
      if (seen.add(object)) {
        pending.addAll(object instanceof Cons cell ? List.of(cell.car, cell.cdr) : parts(object));
      } else if (sharedIds.putIfAbsent(object, shared.size()) == null) {
        shared.add(object);
      }
    }
  }

  /** Returns the Lisp values inside an object other than a cons. */
  private List<Object> parts(Object object) {
    List<Object> parts = new ArrayList<>();
    if (object instanceof LispVector vector) {
      Collections.addAll(parts, vector.items);
    } else if (object instanceof LispRecord record) {
      Collections.addAll(parts, record.items);
    } else if (object instanceof CharTable table) {
      parts.add(table.contents());
    } else if (object instanceof HashTable table) {
      for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
        Collections.addAll(parts, table.keyAt(i), table.valueAt(i));
      }
    } else if (object instanceof Symbol symbol) {
      Collections.addAll(parts, symbol.function(), lisp.obarray().plist(symbol));
      Stream.ofNullable(symbol.valueCell()).forEach(parts::add);
    } else if (object instanceof LispString string && string.properties() != null) {
      for (TextProperties.Run run : string.properties().runs(0, string.length())) {
        Collections.addAll(parts, (long) run.start(), (long) run.end(), run.plist());
      }
    }
    return parts;
  }

  private int indexOf(Symbol symbol) {
    return symbolIndexes.computeIfAbsent(symbol, key -> symbolIndexes.size());
  }

  private int root(Object object) {
    int offset = out.size();
    reference(object);
    return offset;
  }

  private void reference(Object object) {
    Integer id = sharedIds.get(object);
    if (id == null) {
      content(object);
    } else {
      tag(Format.SHARED, id);
    }
  }

  private void tag(int tag, long number) {
    out.number(tag);
    out.number(number);
  }

  private void content(Object object) {
    if (object instanceof Symbol symbol && symbol.isInterned()) {
      tag(Format.SYMBOL, indexOf(symbol));
    } else if (object instanceof Cons list) {
      list(list);
    } else if (object instanceof Long number) {
      tag(Format.INTEGER, number);
    } else if (object instanceof Double number) {
      tag(Format.FLOAT, Double.doubleToRawLongBits(number));
    } else if (object instanceof BigInteger number) {
      out.number(Format.BIGNUM);
      out.text(number.toString());
    } else if (object instanceof BoolVector vector) {
      tag(Format.BOOL_VECTOR, vector.length());
      out.number(vector.bits.cardinality());
      vector.bits.stream().forEach(out::number);
    } else if (object instanceof Subr subr) {
      subr(subr.spec());
    } else {
      container(object);
    }
  }

  private void list(Cons list) {
    List<Object> elements = new ArrayList<>(List.of(list.car));
    Object tail = list.cdr;
    while (tail instanceof Cons cell && !sharedIds.containsKey(cell)) {
      elements.add(cell.car);
      tail = cell.cdr;
    }
    tag(list instanceof Closure ? Format.CLOSURE : Format.LIST, elements.size());
    elements.forEach(this::reference);
    reference(tail);
  }

  private void subr(Subr.Spec spec) {
    out.number(Format.SUBR);
    out.text(spec.name());
    out.text(spec.kind().name());
    out.number(spec.minArgs());
    out.number(spec.maxArgs());
    out.text(spec.table());
    out.number(spec.id());
    out.text(spec.doc());
  }

  private void container(Object object) {
    List<Object> parts = parts(object);
    if (object instanceof LispString string) {
      tag(Format.STRING, parts.size());
      out.text(string);
    } else if (object instanceof Symbol symbol) {
      tag(Format.UNINTERNED, parts.size());
      out.text(symbol.name());
    } else if (object instanceof HashTable table
        && table.test() instanceof HashTable.StandardTest test) {
      tag(Format.HASH_TABLE, parts.size());
      out.text(test.name());
      out.number(table.size());
      reference(table.weakness());
    } else if (object instanceof CharTable) {
      tag(Format.CHAR_TABLE, parts.size());
    } else if (object instanceof LispVector) {
      tag(Format.VECTOR, parts.size());
    } else if (object instanceof LispRecord) {
      tag(Format.RECORD, parts.size());
    } else {
      throw new IllegalArgumentException("An image cannot hold " + Printer.prin1(object));
    }
    parts.forEach(this::reference);
  }

  private byte[] finish() {
    List<Integer> sharedTable = new ArrayList<>();
    for (Object object : shared) {
      sharedTable.add(out.size());
      content(object);
    }
    List<Integer> symbolTable = new ArrayList<>();
    for (Symbol symbol : symbolIndexes.keySet()) {
      int[] row = symbolRows.getOrDefault(symbol, new int[Format.SYMBOL_FIELDS]);
      row[Format.NAME] = out.size();
      row[Format.HASH] = symbol.name().hashCode();
      out.text(symbol.name());
      Arrays.stream(row).forEach(symbolTable::add);
    }
    List<Integer> directory = new ArrayList<>();
    for (List<Integer> table : List.of(symbolTable, hashIndex(), sharedTable, formTable)) {
      Collections.addAll(directory, out.size(), table.size());
      table.forEach(out::fixed);
    }
    directory.forEach(out::fixed);
    return out.toByteArray();
  }

  /** Returns an open-addressing table of symbol indexes plus one. */
  private List<Integer> hashIndex() {
    List<Integer> index = new ArrayList<>(Collections.nCopies(symbolRows.size() * 4 + 1, 0));
    symbolIndexes.forEach(
        (symbol, number) -> {
          if (symbolRows.containsKey(symbol)) {
            int at = Math.floorMod(symbol.name().hashCode(), index.size());
            while (index.get(at) != 0) {
              at = (at + 1) % index.size();
            }
            index.set(at, number + 1);
          }
        });
    return index;
  }
}
