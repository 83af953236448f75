package org.jelisp.builtins.search;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.builtins.core.SymbolPrimitives;
import org.jelisp.builtins.strings.StringComparison;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.Regex;

/** Primitives that complete a string from a list, hash table, obarray or function. */
public final class Completion {
  private final Interpreter lisp;
  private final Searcher searcher;
  private final StringComparison comparison;

  public Completion(Interpreter lisp) {
    this.lisp = lisp;
    this.searcher = lisp.part(Searcher.class);
    this.comparison = lisp.part(StringComparison.class);
  }

  /**
   * Return the names in COLLECTION that start with STRING and satisfy PREDICATE. With HIDE-SPACES,
   * leave out those that start with a space, unless STRING does.
   */
  @Primitive("all-completions")
  Object all(LispString string, Object collection, @Opt Object predicate, boolean hideSpaces) {
    if (isFunction(collection)) {
      return lisp.call(collection, string, predicate, T);
    }
    List<LispString> names = new Query(string, predicate, false).run(collection);
    if (hideSpaces && string.length() == 0) {
      names.removeIf(name -> name.length() > 0 && name.charAt(0) == ' ');
    }
    return Lists.copyOf(names);
  }

  /** Return non-nil if STRING is a name in COLLECTION that satisfies PREDICATE. */
  @Primitive("test-completion")
  Object test(LispString string, Object collection, @Opt Object predicate) {
    if (isFunction(collection)) {
      return lisp.call(collection, string, predicate, lisp.intern("lambda"));
    }
    Query query = new Query(string, predicate, true);
    query.run(collection);
    return query.verdict;
  }

  /**
   * Return the longest start shared by the names in COLLECTION that start with STRING and satisfy
   * PREDICATE. Return nil if there is no such name, and t if STRING itself is the only one.
   */
  @Primitive("try-completion")
  Object extend(LispString string, Object collection, @Opt Object predicate) {
    if (isFunction(collection)) {
      return lisp.call(collection, string, predicate, NIL);
    }
    Query query = new Query(string, predicate, false);
    List<LispString> names = query.run(collection);
    if (names.stream().allMatch(string::sameText)) {
      return Symbol.of(!names.isEmpty());
    }
    LispString best = names.get(0);
    int shared = best.length();
    for (LispString name : names) {
      int limit = Math.min(shared, name.length());
      shared = comparison.agreement(best, 0, name, 0, limit, query.anyCase);
      if (query.anyCase && merit(name, string, shared) > merit(best, string, shared)) {
        best = name;
      }
    }
    boolean nothingToAdd = query.anyCase && shared == string.length() && best.length() > shared;
    return nothingToAdd ? string : best.substring(0, shared);
  }

  /** Ranks spellings: first a name that is complete, then one that keeps the case as typed. */
  private int merit(LispString name, LispString typed, int shared) {
    return (name.length() == shared ? 2 : 0) + (comparison.occursAt(typed, name, 0, false) ? 1 : 0);
  }

  private boolean isFunction(Object collection) {
    return collection instanceof Cons
        ? lisp.isFunction(collection)
        : !(collection == NIL
            || collection instanceof HashTable
            || collection instanceof LispVector);
  }

  /** One pass over a collection. */
  private final class Query {
    final boolean anyCase = lisp.value(lisp.intern("completion-ignore-case")) != NIL;

    /** What the predicate said of the latest name that it accepted. */
    Object verdict = NIL;

    private final Object filters = lisp.value(lisp.intern("completion-regexp-list"));
    private final List<LispString> found = new ArrayList<>();
    private final LispString typed;
    private final Object predicate;
    private final boolean whole;

    Query(LispString typed, Object predicate, boolean whole) {
      this.typed = typed;
      this.predicate = predicate;
      this.whole = whole;
    }

    List<LispString> run(Object collection) {
      if (collection instanceof HashTable table) {
        for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
          offer(table.keyAt(i), table.keyAt(i), table.valueAt(i));
        }
      } else if (collection instanceof LispVector) {
        for (Object symbol : lisp.part(SymbolPrimitives.class).symbolsIn(collection)) {
          offer(symbol, symbol);
        }
      } else {
        for (var walk = new ListWalker(collection); walk.nextCons(); ) {
          offer(walk.car() instanceof Cons entry ? entry.car : walk.car(), walk.car());
        }
      }
      return found;
    }

    private void offer(Object key, Object... predicateArguments) {
      if (!(key instanceof LispString || key instanceof Symbol)) {
        return;
      }
      LispString name = StringComparison.textOf(key);
      if (comparison.occursAt(typed, name, 0, anyCase)
          && (!whole || name.length() == typed.length())
          && passesFilters(name)) {
        Object answer = predicate == NIL ? T : lisp.apply(predicate, predicateArguments);
        if (answer != NIL) {
          verdict = answer;
          found.add(name);
        }
      }
    }

    private boolean passesFilters(LispString name) {
      for (var walk = new ListWalker(filters); walk.next(); ) {
        Regex filter = searcher.compile(LispString.from(walk.car()), Regex.Dialect.REGEXP, anyCase);
        if (searcher.find(filter, name, 0) == null) {
          return false;
        }
      }
      return true;
    }
  }
}
