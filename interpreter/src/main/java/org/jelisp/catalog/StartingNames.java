package org.jelisp.catalog;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Set;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.StartupValues;

/**
 * The build's last step before it saves the image: declares what Emacs has at its start and the
 * bundled Lisp does not define. So a script has these names without reading the catalog.
 */
public final class StartingNames {
  /** An empty container serves for one with unknown contents, but 0 or "" would only mislead. */
  private static final Set<String> CONTAINERS =
      Set.of("list", "keymap", "hash-table", "syntax-table", "abbrev-table");

  private final Interpreter lisp;
  private final Declarer declarer;
  private final Catalog catalog;

  public StartingNames(Interpreter lisp) {
    this.lisp = lisp;
    this.declarer = lisp.part(Declarer.class);
    this.catalog = declarer.catalog();
  }

  /** Declare the variables and faces that Emacs starts with, but not the variables in EXCEPT. */
  @Primitive("catalog--declare-start")
  void declareAll(Object except) {
    Set<Object> excepted = Set.copyOf(Lists.elements(except));
    for (String name : catalog.names(NameKind.VARIABLE, "")) {
      VariableEntry entry = catalog.variable(name);
      if (entry != null && isThereAtStart(entry) && !excepted.contains(lisp.intern(name))) {
        declare(lisp.intern(name), entry);
      }
    }
    for (String name : catalog.names(NameKind.FACE, "")) {
      FaceEntry entry = catalog.face(name);
      if (entry != null && isThereAtStart(entry)) {
        declarer.declareFace(lisp.intern(name));
        declareWithAncestors(entry.groups());
      }
    }
  }

  private static boolean isThereAtStart(Entry entry) {
    return (entry.presence() == Presence.START || entry.presence() == Presence.AUTOLOADED)
        && !entry.name().contains("--");
  }

  private void declare(Symbol variable, VariableEntry entry) {
    Symbol standardValue = lisp.intern("standard-value");
    if (variable.valueCell() == null && !variable.has(Symbol.SPECIAL | Symbol.LOCAL)) {
      if (hasUsableValue(entry)) {
        lisp.part(EditorLibraries.class).declareVariable(variable);
        declareWithAncestors(entry.groups());
      }
    } else if (entry.type() != null && lisp.get(variable, standardValue) == NIL) {
      Object form = lisp.part(StartupValues.class).formOf(variable);
      declarer.declareVariable(variable);
      declareWithAncestors(entry.groups());
      // Here the variable has a first value of jelisp's own, which must not pass for a change.
      Object first =
          form != null ? form : lisp.call("custom-quote", lisp.call("default-value", variable));
      lisp.put(variable, standardValue, Lists.of(first));
    }
  }

  private boolean hasUsableValue(VariableEntry entry) {
    String base = entry.aliasOf();
    return base != null
        ? lisp.intern(base).valueCell() != null
        : entry.standardValue() != null || CONTAINERS.contains(entry.kind());
  }

  private void declareWithAncestors(List<String> groups) {
    for (String name : groups) {
      GroupEntry group = catalog.group(name);
      Symbol symbol = lisp.intern(name);
      if (group != null && lisp.get(symbol, lisp.intern("group-documentation")) == NIL) {
        declarer.declareGroup(symbol);
        declareWithAncestors(group.parents());
      }
    }
  }
}
