package org.jelisp.syntax;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.data.text.TextProperties;
import org.jspecify.annotations.Nullable;

/** Writes Lisp values as text. */
public final class Printer {
  private final LispStringBuilder out = new LispStringBuilder();
  private final PrintSettings settings;
  private final boolean readably;
  private final AtomPrinter atoms;
  private final @Nullable SharedStructure shared;

  /** The containers that are being printed, outermost first. */
  private Object[] enclosing = new Object[8];

  private int depth;
  private int openBackquotes;

  private Printer(Object root, PrintSettings settings, boolean readably) {
    this.settings = settings;
    this.readably = readably;
    this.atoms = new AtomPrinter(out, settings, readably);
    this.shared = settings.circle ? new SharedStructure(root, settings) : null;
  }

  /** Returns what {@code prin1} prints with the default settings. */
  public static String prin1(Object value) {
    return print(value, new PrintSettings(), true).toString();
  }

  /** Returns what {@code princ} prints with the default settings. */
  public static String princ(Object value) {
    return print(value, new PrintSettings(), false).toString();
  }

  /** Returns what {@code prin1} prints if {@code readably}, and else what {@code princ} does. */
  public static LispString print(Object value, PrintSettings settings, boolean readably) {
    Printer printer = new Printer(value, settings, readably);
    printer.print(value);
    return printer.out.build();
  }

  private void print(Object value) {
    if (settings.onEachValue != null) {
      settings.onEachValue.run();
    }
    if (value instanceof Symbol && shared == null) {
      atoms.print(value);
      return;
    }
    if (value instanceof LispString string && !showsProperties(string)) {
      // Emacs labels a shared string without properties only below the outermost container.
      if (shared == null || depth < 2 || !printsAsReference(string)) {
        atoms.print(string);
      }
      return;
    }
    if (printsAsReference(value)) {
      return;
    }
    if (!Parts.isContainer(value)) {
      leaf(value);
      return;
    }
    if (depth == Reader.MAX_DEPTH) {
      throw Signals.error("Cannot print more than " + Reader.MAX_DEPTH + " levels of nesting");
    }
    if (depth == enclosing.length) {
      enclosing = Arrays.copyOf(enclosing, depth * 2);
    }
    enclosing[depth++] = value;
    container(value);
    depth--;
  }

  private boolean showsProperties(LispString string) {
    return readably && string.properties() != null && !shownRuns(string).isEmpty();
  }

  private List<TextProperties.Run> shownRuns(LispString string) {
    List<TextProperties.Run> runs = Parts.propertyRuns(string);
    return settings.charsetProperty || runs.isEmpty() ? runs : withoutCharset(runs);
  }

  /** As Emacs drops the charset property it reverses the others, and that shows in its output. */
  private static List<TextProperties.Run> withoutCharset(List<TextProperties.Run> runs) {
    List<TextProperties.Run> kept = new ArrayList<>();
    for (TextProperties.Run run : runs) {
      Object plist = NIL;
      for (var walk = new ListWalker(run.plist()); walk.nextCons(); ) {
        Object name = walk.car();
        if (walk.nextCons()
            && !(name instanceof Symbol symbol && symbol.name().equals("charset"))) {
          plist = new Cons(name, new Cons(walk.car(), plist));
        }
      }
      if (plist != NIL) {
        kept.add(new TextProperties.Run(run.start(), run.end(), plist));
      }
    }
    return kept;
  }

  /** Prints the label of a value that recurs, and tells whether that says all about it. */
  private boolean printsAsReference(Object value) {
    if (shared != null) {
      String label = shared.nextLabel(value);
      out.append(label);
      return label.endsWith("#");
    }
    for (int level = 0; level < depth; level++) {
      if (enclosing[level] == value) {
        out.append("#" + level);
        settings.metCycle = true;
        return true;
      }
    }
    return false;
  }

  private void leaf(Object value) {
    if (value instanceof CharTableSlots.Block block) {
      sequence(block.isLeaf() ? "\n#^^[" : "#^^[", block.slots, settings.length, "]");
    } else {
      atoms.print(value);
    }
  }

  private void container(Object value) {
    if (value instanceof Cons list) {
      if (depth > settings.level) {
        out.append("...");
      } else if (!printsAsShorthand(list)) {
        list(list);
      }
    } else if (value instanceof LispVector vector) {
      sequence("[", vector.items, settings.length, "]");
    } else if (value instanceof LispRecord record) {
      sequence("#s(", record.items, settings.length, ")");
    } else if (value instanceof CharTable table) {
      sequence("#^[", CharTableSlots.of(table), settings.length, "]");
    } else if (value instanceof HashTable table) {
      hashTable(table);
    } else {
      propertized((LispString) value);
    }
  }

  private boolean printsAsShorthand(Cons list) {
    if (!(settings.quoted
        && list.car instanceof Symbol head
        && head.isInterned()
        && list.cdr instanceof Cons rest
        && rest.cdr == NIL)) {
      return false;
    }
    String prefix =
        switch (head.name()) {
          case "quote" -> "'";
          case "function" -> "#'";
          case "`" -> "`";
          case ",", ",@" -> openBackquotes > 0 ? head.name() : "";
          default -> "";
        };
    if (prefix.isEmpty()) {
      return false;
    }
    int nesting = prefix.equals("`") ? 1 : prefix.startsWith(",") ? -1 : 0;
    // Without the space, a comma before the symbol @a would be read back as ,@ before a.
    boolean wouldSplice =
        prefix.equals(",") && rest.car instanceof Symbol symbol && symbol.name().startsWith("@");
    out.append(wouldSplice ? ", " : prefix);
    openBackquotes += nesting;
    print(rest.car);
    openBackquotes -= nesting;
    return true;
  }

  private void list(Cons list) {
    out.append('(');
    Cons cell = list;
    Cons landmark = list;
    for (long count = 1; ; count++) {
      if (count > settings.length) {
        out.append("...");
        break;
      }
      print(cell.car);
      if (!(cell.cdr instanceof Cons next) || (shared != null && shared.isShared(next))) {
        tail(cell.cdr);
        break;
      }
      // Brent's cycle detection, in the rhythm that makes Emacs cut a cycle where it does.
      if (Long.bitCount(count + 2) == 1) {
        landmark = next;
      } else if (next == landmark) {
        out.append(" . #" + count / 2);
        settings.metCycle = true;
        break;
      }
      out.append(' ');
      cell = next;
    }
    out.append(')');
  }

  private void tail(Object tail) {
    if (tail != NIL) {
      out.append(" . ");
      print(tail);
    }
  }

  private void sequence(String opener, Object[] items, long limit, String closer) {
    out.append(opener);
    for (int i = 0; i < Math.min(items.length, limit); i++) {
      if (i > 0) {
        out.append(' ');
      }
      print(items[i]);
    }
    out.append(items.length > limit ? " ..." + closer : closer);
  }

  private void hashTable(HashTable table) {
    out.append("#s(hash-table size " + table.size() + " test " + table.test().testName());
    if (table.weakness() != NIL) {
      out.append(" weakness ");
      print(table.weakness());
    }
    long entries = settings.length == 0 ? table.count() : Math.min(settings.length, table.count());
    out.append(" rehash-size ");
    print(table.rehashSize());
    out.append(" rehash-threshold ");
    print(table.rehashThreshold());
    out.append(" data ");
    sequence("(", Parts.keysAndValues(table), entries * 2, "))");
  }

  private void propertized(LispString string) {
    out.append("#(");
    atoms.print(string);
    for (TextProperties.Run run : shownRuns(string)) {
      out.append(" " + run.start() + " " + run.end() + " ");
      print(run.plist());
    }
    out.append(')');
  }
}
