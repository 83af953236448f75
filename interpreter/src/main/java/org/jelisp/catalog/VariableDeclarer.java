package org.jelisp.catalog;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.HashSet;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The part of {@link Declarer} that gives variables their values, aliases and properties. */
final class VariableDeclarer {
  private static final String STAND_IN = "catalog--stand-in";

  private final Interpreter lisp;
  private final Declarer declarer;
  private final SymbolFacts facts;
  private final Set<Symbol> variables = new HashSet<>();

  VariableDeclarer(Interpreter lisp, Declarer declarer) {
    this.lisp = lisp;
    this.declarer = declarer;
    this.facts = new SymbolFacts(lisp);
  }

  boolean declare(Symbol variable) {
    if (variables.contains(variable)) {
      return true;
    }
    VariableEntry entry = declarer.catalog().variable(variable.name());
    if (entry == null) {
      return false;
    }
    variables.add(variable);
    String base = entry.aliasOf();
    if (base != null) {
      declareAlias(variable, lisp.intern(base));
    } else if (entry.isBound() && !entry.isConstant()) {
      define(variable, entry);
    }
    Obsolescence obsolete = entry.obsolescence();
    if (obsolete != null) {
      Object mark =
          Lists.of(
              facts.symbolOrNil(obsolete.replacement()),
              NIL,
              SymbolFacts.textOrNil(obsolete.since()));
      facts.put(variable, "byte-obsolete-variable", mark);
    }
    for (String alias : entry.aliases()) {
      declare(lisp.intern(alias));
    }
    return true;
  }

  boolean hadStandIn(Symbol variable) {
    return facts.get(variable, STAND_IN) != NIL;
  }

  /** An option that the image cannot have declared owes its declaration to a loaded file. */
  void declareUnlessOwn(Symbol variable) {
    VariableEntry entry = declarer.catalog().variable(variable.name());
    if (facts.get(variable, "standard-value") == NIL
        || (declarer.catalog() != BundledCatalog.REFERENCE
            && entry != null
            && entry.presence().needsNoLoading())) {
      declare(variable);
    }
  }

  private void declareAlias(Symbol alias, Symbol base) {
    declareUnlessOwn(base);
    if (!alias.has(Symbol.ALIAS | Symbol.LOCAL)
        && !lisp.variables().isAliasOf(base, alias)
        && !lisp.variables().isLetBound(alias)) {
      Object earlier = lisp.variables().findDefault(alias);
      lisp.call("defvaralias", alias, base);
      if (earlier != null) {
        lisp.variables().setDefault(base, earlier);
      }
    }
  }

  private void define(Symbol variable, VariableEntry entry) {
    String known = entry.standardValue();
    Object value = known == null ? StandIns.of(lisp, entry.kind()) : facts.read(known);
    if (!entry.isLexical()) {
      lisp.variables().makeSpecial(variable);
    }
    if (variable.has(Symbol.INTEGER) && !entry.refuses(T)) {
      // Emacs 28.2 takes only an integer here, and this Emacs does not insist.
      variable.clearFlags(Symbol.INTEGER);
    }
    boolean isOutdated = known != null && !entry.isHook() && hasValueOfReference(variable);
    if (entry.isOption()) {
      declareOption(variable, entry, value);
    }
    if (!variable.has(Symbol.LAZY_VALUE) || isOutdated) {
      initialize(variable, value, known == null, isOutdated);
    }
    if (entry.isBufferLocal()) {
      lisp.call("make-variable-buffer-local", variable);
    }
    if (entry.isPermanent()) {
      facts.put(variable, "permanent-local", T);
    }
    if (entry.isRisky()) {
      facts.put(variable, "risky-local-variable", T);
    }
    if (entry.safePredicate() != null) {
      facts.put(variable, "safe-local-variable", facts.symbolOrNil(entry.safePredicate()));
    }
    declarer.describe(variable, NameKind.VARIABLE, "variable-documentation");
  }

  /** The image gives an option the standard value of Emacs 28.2, which others may have changed. */
  private boolean hasValueOfReference(Symbol variable) {
    return declarer.catalog() != BundledCatalog.REFERENCE
        && facts.get(variable, "saved-value") == NIL
        && facts.get(variable, "theme-value") == NIL
        && facts.get(variable, "standard-value") instanceof Cons standard
        && lisp.variables().findToplevel(variable) != null
        && Equality.equal(lisp.eval(standard.car), lisp.call("default-toplevel-value", variable));
  }

  private void initialize(Symbol variable, Object value, boolean isStandIn, boolean again) {
    if (!again && lisp.variables().findToplevel(variable) != null) {
      return;
    }
    // A value that was saved or themed before the declaration has waited for it.
    if (facts.get(variable, "saved-value") instanceof Cons waiting) {
      lisp.variables().setToplevel(variable, lisp.eval(waiting.car));
      return;
    }
    lisp.variables().setToplevel(variable, value);
    if (isStandIn) {
      facts.put(variable, STAND_IN, T);
    }
  }

  private void declareOption(Symbol option, VariableEntry entry, Object value) {
    if (entry.standardValue() != null || facts.get(option, "standard-value") == NIL) {
      Object copy = lisp.call("copy-tree", value);
      facts.put(option, "standard-value", Lists.of(lisp.call("custom-quote", copy)));
    }
    putType(option, "custom-type", entry.type());
    putType(option, "custom-options", entry.suggestions());
    facts.join(option, entry.groups(), "custom-variable");
  }

  private void putType(Symbol option, String property, @Nullable String text) {
    if (text != null) {
      Object type = facts.read(text);
      facts.put(option, property, type);
      declarer.declareTypesIn(type);
    }
  }
}
