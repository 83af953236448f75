package org.jelisp.check.settings;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.stream.Stream;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Type;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Judge;
import org.jspecify.annotations.Nullable;

/**
 * The broad kinds of value. A type may be too narrow for an option, but seldom lacks a whole kind.
 */
enum ValueKind {
  NUMBER,
  STRING,
  LIST,
  VECTOR;

  private static final int MAX_DEPTH = 20;

  /** Returns null for a symbol, a function or anything rarer. */
  static @Nullable ValueKind of(Object value) {
    if (value instanceof Cons) {
      return Forms.isLambda(value) || Forms.head(value).equals("closure") ? null : LIST;
    }
    return value instanceof Number
        ? NUMBER
        : value instanceof LispString ? STRING : value instanceof LispVector ? VECTOR : null;
  }

  /** Tells whether no alternative takes the value's kind, or that of one of its elements. */
  static boolean isAlien(Judge judge, Type type, Object value) {
    ValueKind kind = of(value);
    if (kind == null) {
      return false;
    }
    List<Type> takers = kind.takers(judge, type);
    List<Object> elements = kind == LIST ? Forms.properList(value) : List.of();
    if (elements == null) {
      return takers.stream().allMatch(taker -> memberOf(taker) != null);
    }
    return takers.stream()
        .allMatch(taker -> elements.stream().anyMatch(element -> refuses(judge, taker, element)));
  }

  private static boolean refuses(Judge judge, Type list, Object element) {
    Type member = memberOf(list);
    ValueKind kind = of(element);
    return member != null && kind != null && kind.takers(judge, member).isEmpty();
  }

  /** Returns the type of each element of a list whose elements are alike, or else null. */
  private static @Nullable Type memberOf(Type list) {
    Type member = null;
    if (list instanceof Type.Repeat repeat) {
      member = repeat.element();
    } else if (list instanceof Type.Sequence table && table.shape() == Type.Shape.ALIST) {
      member = table.entry();
    }
    return member == null || member.isSpliced() ? null : member;
  }

  /** Returns the alternatives that take some value of this kind. */
  private List<Type> takers(Judge judge, Type type) {
    return alternatives(type, 0).filter(each -> isTakenBy(judge, each)).toList();
  }

  /** Returns the types that a whole value may fit, with choices and named types taken apart. */
  static Stream<Type> alternatives(Type type, int depth) {
    if (depth < MAX_DEPTH && type instanceof Type.Choice choice) {
      return choice.alternatives().stream().flatMap(each -> alternatives(each, depth + 1));
    }
    return depth < MAX_DEPTH && type instanceof Type.Deferred named
        ? alternatives(named.target(), depth + 1)
        : Stream.of(type);
  }

  private boolean isTakenBy(Judge judge, Type type) {
    if (type instanceof Type.Constant constant) {
      return of(constant.value()) == this;
    } else if (type instanceof Type.Sequence sequence) {
      return this == (sequence.shape() == Type.Shape.VECTOR ? VECTOR : LIST);
    } else if (type instanceof Type.Repeat || type instanceof Type.Members) {
      return this == LIST;
    } else if (type instanceof Type.Simple || type instanceof Type.Restricted) {
      return samples().stream().anyMatch(sample -> judge.fit(type, sample) != Fit.NO);
    }
    return true;
  }

  private List<Object> samples() {
    return switch (this) {
      case NUMBER -> List.of(1L, 0.5);
      case STRING -> List.of(LispString.of("a"));
      case LIST -> List.of(Lists.of(NIL), Lists.of(LispString.of("a")), Lists.of(1L));
      case VECTOR -> List.of(new LispVector(new Object[] {1L}));
    };
  }
}
