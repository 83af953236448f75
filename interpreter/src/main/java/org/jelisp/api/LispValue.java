package org.jelisp.api;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/**
 * A handle on a Lisp value. It belongs to one interpreter, and falls under its thread rule.
 *
 * <p>An {@code as} method that meets another kind of value throws a {@link LispException} for
 * {@code wrong-type-argument}, so a {@link JavaFunction} checks its arguments just by using them.
 */
public final class LispValue {
  private final Gateway gateway;
  private final Object value;

  LispValue(Gateway gateway, Object value) {
    this.gateway = gateway;
    this.value = value;
  }

  /** Tells whether this is nil, which is both false and the empty list. */
  public boolean isNil() {
    return value == NIL;
  }

  /** Returns the name that {@code type-of} gives, such as "integer", "string" or "cons". */
  public String type() {
    return gateway.run(() -> Printer.princ(gateway.lisp().call("type-of", value)));
  }

  /** Returns false for nil, and true for anything else. */
  public boolean asBoolean() {
    return value != NIL;
  }

  /** Returns an integer that fits an int; a larger one is an {@code overflow-error}. */
  public int asInt() {
    return (int) integerOf(Integer.SIZE);
  }

  /** Returns an integer that fits a long; a larger one is an {@code overflow-error}. */
  public long asLong() {
    return integerOf(Long.SIZE);
  }

  /** Returns an integer of any size. */
  public BigInteger asBigInteger() {
    require(Arithmetic.isInteger(value), "integerp");
    return Arithmetic.toBig(value);
  }

  /** Returns a float, or the float nearest to an integer. */
  public double asDouble() {
    require(value instanceof Number, "numberp");
    return ((Number) value).doubleValue();
  }

  /** Returns the text of a string, without its properties. */
  public String asString() {
    return gateway.peek(() -> LispString.from(value).toString());
  }

  /** Returns the name of a symbol. */
  public String asSymbol() {
    return gateway.peek(() -> Symbol.from(value).name());
  }

  /** Returns the elements of a list or a vector, as an unmodifiable copy. */
  public List<LispValue> asList() {
    return gateway.peek(
        () ->
            wrap(
                gateway, value instanceof LispVector vector ? vector.items : Lists.toArray(value)));
  }

  /** Returns the Java object in a {@code java-object}, which must be of this type. */
  public <J> J asObject(Class<J> type) {
    require(value instanceof JavaObject object && type.isInstance(object.target()), type.getName());
    return type.cast(((JavaObject) value).target());
  }

  /**
   * Converts to plain Java, copying containers to a depth of 1,000.
   *
   * <ul>
   *   <li>nil becomes null, and t becomes true;
   *   <li>an integer becomes a {@code Long} or, if too large, a {@code BigInteger};
   *   <li>a float becomes a {@code Double}, and a string a {@code String};
   *   <li>a proper list or a vector becomes a {@code List}, and a hash table a {@code Map};
   *   <li>a {@code java-object} becomes the object that it holds;
   *   <li>anything else, such as a symbol, a dotted pair or a function, stays a {@code LispValue}.
   * </ul>
   */
  public @Nullable Object toJava() {
    ToJava conversion = new ToJava(gateway);
    Supplier<@Nullable Object> converted = () -> conversion.convert(value);
    return ToJava.isContainer(value) ? gateway.run(converted) : gateway.peek(converted);
  }

  /** Calls this value as a function. */
  public LispValue call(@Nullable Object... arguments) {
    return gateway.valueOf(
        () -> gateway.lisp().apply(value, gateway.toLisp().arguments(arguments)));
  }

  /** Tells whether the other is a handle of the same interpreter on an {@code eql} value. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LispValue handle
        && gateway == handle.gateway
        && Equality.eql(value, handle.value);
  }

  @Override
  public int hashCode() {
    return Equality.hashEql(value);
  }

  /** Returns what {@code prin1-to-string} does. */
  @Override
  public String toString() {
    return gateway.run(() -> gateway.lisp().call("prin1-to-string", value).toString());
  }

  static List<LispValue> wrap(Gateway gateway, Object[] values) {
    return Arrays.stream(values).map(item -> new LispValue(gateway, item)).toList();
  }

  Object raw() {
    return value;
  }

  boolean belongsTo(Gateway other) {
    return gateway == other;
  }

  private long integerOf(int bits) {
    BigInteger integer = asBigInteger();
    if (integer.bitLength() >= bits) {
      gateway.raise(Signals.of("overflow-error", value));
    }
    return integer.longValue();
  }

  private void require(boolean holds, String predicate) {
    if (!holds) {
      gateway.raise(Signals.wrongType(predicate, value));
    }
  }
}
