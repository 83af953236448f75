package org.jelisp.builtins.load;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jelisp.builtins.load.LoadPath.Suffix;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Named features, by which a library is loaded only once. */
public final class Features {
  private final Interpreter lisp;
  private final Symbol features;
  private final Deque<Symbol> beingRequired = new ArrayDeque<>();

  /** The new features of the innermost library being required. */
  private List<Object> provisional = new ArrayList<>();

  public Features(Interpreter lisp) {
    this.lisp = lisp;
    this.features = lisp.intern("features");
  }

  /** Return t if FEATURE has been provided, and with it SUBFEATURE if that is given. */
  @Primitive("featurep")
  boolean isProvided(Symbol feature, @Opt Object subfeature) {
    return Lists.memq(feature, lisp.valueOrNil(features)) != NIL
        && (subfeature == NIL
            || Lists.member(subfeature, lisp.get(feature, lisp.intern("subfeatures"))) != NIL);
  }

  /** Announce that FEATURE is available, with the list SUBFEATURES. Return FEATURE. */
  @Primitive("provide")
  Symbol provide(Symbol feature, @Opt Object subfeatures) {
    if (!Lists.isList(subfeatures)) {
      throw Signals.wrongType("listp", subfeatures);
    }
    if (!isProvided(feature, NIL)) {
      lisp.set(features, new Cons(feature, lisp.valueOrNil(features)));
      provisional.add(feature);
    }
    if (subfeatures != NIL) {
      lisp.put(feature, lisp.intern("subfeatures"), subfeatures);
    }
    lisp.noteDefinition(new Cons(lisp.intern("provide"), feature));
    Object waiting = Lists.assq(feature, lisp.valueOrNil(lisp.intern("after-load-alist")));
    for (Object function : Lists.elements(Lists.cdr(waiting))) {
      lisp.part(Loader.class).afterCurrentFile(function);
    }
    return feature;
  }

  /**
   * Load the library of FEATURE, or FILENAME, unless FEATURE has been provided. Return FEATURE, or
   * with NOERROR nil if there is no such library.
   */
  @Primitive("require")
  public @Nullable Symbol require(Symbol feature, @Opt @Nullable String filename, boolean noerror) {
    lisp.noteDefinition(new Cons(lisp.intern("require"), feature));
    if (isProvided(feature, NIL)) {
      return feature;
    }
    if (Collections.frequency(beingRequired, feature) >= Loader.MAX_RECURSION) {
      throw Signals.error("Recursive ‘require’ for feature ‘" + feature + "’");
    }
    String file = loadOrWithdraw(feature, filename, noerror);
    if (file != null && !isProvided(feature, NIL)) {
      throw Signals.error("Loading file " + file + " failed to provide feature ‘" + feature + "’");
    }
    return file == null ? null : feature;
  }

  /** A library that fails after its {@code provide} must not pass for loaded. */
  private @Nullable String loadOrWithdraw(
      Symbol feature, @Nullable String filename, boolean noerror) {
    Loader loader = lisp.part(Loader.class);
    boolean finished = false;
    List<Object> outer = provisional;
    provisional = new ArrayList<>();
    beingRequired.push(feature);
    try {
      String file =
          filename == null
              ? loader.loadLibrary(feature.name(), Suffix.REQUIRED, noerror, true)
              : loader.loadLibrary(filename, Suffix.OPTIONAL, noerror, true);
      finished = true;
      return file;
    } finally {
      beingRequired.pop();
      if (!finished) {
        withdraw(provisional);
      }
      provisional = outer;
    }
  }

  private void withdraw(List<Object> failed) {
    ListBuilder others = new ListBuilder();
    for (Object other : Lists.elements(lisp.valueOrNil(features))) {
      if (!failed.contains(other)) {
        others.add(other);
      }
    }
    lisp.set(features, others.build());
  }
}
