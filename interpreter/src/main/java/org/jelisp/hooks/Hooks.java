package org.jelisp.hooks;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.builtins.load.SourceEvaluator;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.Variables;
import org.jspecify.annotations.Nullable;

/** Adds functions to hooks, removes them, and tells what a hook holds. */
public final class Hooks {
  /** A function on a hook, with the place of the top-level form that added it, if that is known. */
  public record Member(Object function, Number depth, @Nullable Place origin) {}

  private static final Long LATE = 90L;

  private final Interpreter lisp;
  private final Variables variables;
  private final Depths depths;
  private final Symbol permanentLocal;
  private final Symbol permanentLocalHook;
  private final Map<Symbol, IdentityHashMap<Object, Place>> origins = new HashMap<>();

  public Hooks(Interpreter lisp) {
    this.lisp = lisp;
    this.variables = lisp.variables();
    this.depths = new Depths(lisp);
    this.permanentLocal = lisp.intern("permanent-local");
    this.permanentLocalHook = lisp.intern("permanent-local-hook");
  }

  /**
   * Add FUNCTION to HOOK, unless an equal one is there.
   *
   * <p>Functions run in the order of their DEPTH, a number that is 0 by default and usually between
   * -100 and 100; any other non-nil value means 90. Among equals, FUNCTION goes last if DEPTH is
   * positive and first otherwise. With LOCAL non-nil, change the hook in the current buffer only.
   */
  @Primitive("add-hook")
  Object add(Symbol hook, Object function, @Opt Object depth, boolean local) {
    ensureBound(hook);
    if (local && !isLocalIfSet(hook)) {
      variables.makeLocal(hook, lisp.currentBuffer());
      variables.set(hook, Lists.of(T));
    }
    boolean here = local || shadowsGlobal(hook);
    Object functions = functionsIn(hook, here);
    if (Lists.member(function, functions) == NIL) {
      Number rank = depth instanceof Number number ? number : depth == NIL ? Depths.USUAL : LATE;
      functions = depths.insert(hook, functions, function, rank);
      noteOrigin(hook, function);
    }
    if (here
        && function instanceof Symbol name
        && lisp.get(name, permanentLocalHook) != NIL
        && lisp.get(hook, permanentLocal) == NIL) {
      lisp.put(hook, permanentLocal, permanentLocalHook);
    }
    return store(hook, here, functions);
  }

  /** Take FUNCTION off HOOK. With LOCAL non-nil, take it off the current buffer's value. */
  @Primitive("remove-hook")
  Object remove(Symbol hook, Object function, @Opt boolean local) {
    ensureBound(hook);
    boolean hasLocal = variables.isLocal(hook, lisp.currentBuffer());
    if (local && !hasLocal) {
      return NIL;
    }
    boolean here = local || (hasLocal && shadowsGlobal(hook));
    Object value = valueIn(hook, here);
    Object remaining;
    if (HookRunner.isSingleFunction(lisp, value)) {
      remaining = Equality.equal(value, function) ? NIL : value;
    } else {
      remaining = without(hook, value, function);
    }
    if (here && remaining instanceof Cons only && only.car == T && only.cdr == NIL) {
      variables.killLocal(hook, lisp.currentBuffer());
      return hook;
    }
    return store(hook, here, remaining);
  }

  /** Describes the functions in {@code value}, a local or global value of {@code hook}. */
  public List<Member> members(Symbol hook, Object value) {
    IdentityHashMap<Object, Place> places = origins.get(variables.base(hook));
    List<Member> members = new ArrayList<>();
    for (Object function : Lists.elements(asList(value))) {
      Place origin = places == null ? null : places.get(function);
      members.add(new Member(function, depths.of(hook, function), origin));
    }
    return members;
  }

  private Object without(Symbol hook, Object functions, Object unwanted) {
    IdentityHashMap<Object, Place> places = origins.get(variables.base(hook));
    ListBuilder kept = new ListBuilder();
    for (var walk = new ListWalker(functions); walk.next(); ) {
      if (!Equality.equal(walk.car(), unwanted)) {
        kept.add(walk.car());
        continue;
      }
      depths.forget(hook, walk.car());
      if (places != null) {
        places.remove(walk.car());
      }
    }
    return kept.build();
  }

  private void noteOrigin(Symbol hook, Object function) {
    Place place = lisp.part(SourceEvaluator.class).currentForm();
    if (place == null) {
      return;
    }
    Symbol base = variables.base(hook);
    IdentityHashMap<Object, Place> places = origins.get(base);
    if (places == null) {
      places = new IdentityHashMap<>(4);
      origins.put(base, places);
    }
    places.put(function, place);
  }

  private void ensureBound(Symbol hook) {
    if (variables.find(hook) == null) {
      variables.set(hook, NIL);
    }
    if (variables.findDefault(hook) == null) {
      variables.setDefault(hook, NIL);
    }
  }

  private boolean isLocalIfSet(Symbol hook) {
    return variables.base(hook).has(Symbol.LOCAL_WHEN_SET)
        || variables.isLocal(hook, lisp.currentBuffer());
  }

  /** Without t in the visible value, a change to the global one could go unseen in this buffer. */
  private boolean shadowsGlobal(Symbol hook) {
    return !(lisp.value(hook) instanceof Cons functions) || Lists.memq(T, functions) == NIL;
  }

  private Object functionsIn(Symbol hook, boolean here) {
    return asList(valueIn(hook, here));
  }

  private Object asList(Object value) {
    return HookRunner.isSingleFunction(lisp, value) ? Lists.of(value) : value;
  }

  private Object valueIn(Symbol hook, boolean here) {
    Object value = here ? variables.find(hook) : variables.findDefault(hook);
    return value == null ? NIL : value;
  }

  private Object store(Symbol hook, boolean here, Object value) {
    if (here) {
      variables.set(hook, value);
    } else {
      variables.setDefault(hook, value);
    }
    return value;
  }
}
