package org.jelisp.catalog;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;
import org.jspecify.annotations.Nullable;

/** Tells the help commands of the user's Emacs, without declaring its variables here. */
public final class CatalogHelp {
  private final Interpreter lisp;
  private final Catalog catalog;

  public CatalogHelp(Interpreter lisp) {
    this.lisp = lisp;
    this.catalog =
        lisp.host().allows(Capability.READ_FILES)
            ? PersonalCatalog.orNewest(lisp)
            : BundledCatalog.NEWEST;
  }

  /** Returns the names of Emacs's variables that begin with a prefix. */
  public List<String> variableNames(String prefix) {
    return catalog.names(NameKind.VARIABLE, prefix);
  }

  /** Return a property list of what Emacs declares of VARIABLE, or nil if it has no such name. */
  @Primitive("catalog--variable-facts")
  Object variableFacts(Symbol variable) {
    VariableEntry entry = catalog.variable(variable.name());
    if (entry == null) {
      return NIL;
    }
    Obsolescence obsolete = entry.obsolescence();
    ListBuilder facts = new ListBuilder();
    add(facts, ":version", text(catalog.version()));
    add(facts, ":hook", Symbol.of(entry.isHook()));
    add(facts, ":option", Symbol.of(entry.isOption()));
    add(facts, ":setter", Symbol.of(entry.hasSetter()));
    add(facts, ":local", Symbol.of(entry.isBufferLocal()));
    add(facts, ":library", text(entry.library()));
    add(facts, ":documentation", text(catalog.documentation(NameKind.VARIABLE, entry.name())));
    add(facts, ":alias", symbol(entry.aliasOf()));
    add(facts, ":standard", text(entry.standardValue()));
    add(facts, ":type", text(entry.type()));
    add(facts, ":groups", Lists.copyOf(entry.groups().stream().map(this::symbol).toList()));
    add(
        facts,
        ":obsolete",
        obsolete == null
            ? NIL
            : Lists.of(symbol(obsolete.replacement()), NIL, text(obsolete.since())));
    return facts.build();
  }

  private void add(ListBuilder facts, String key, Object value) {
    facts.add(lisp.intern(key));
    facts.add(value);
  }

  private Object symbol(@Nullable String name) {
    return name == null ? NIL : lisp.intern(name);
  }

  private static Object text(@Nullable String text) {
    return text == null ? NIL : LispString.of(text);
  }
}
