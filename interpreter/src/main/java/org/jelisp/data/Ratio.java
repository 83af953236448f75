package org.jelisp.data;

import java.math.BigInteger;

/** An exact fraction with a positive denominator, for sums that floats would get wrong. */
public record Ratio(BigInteger numerator, BigInteger denominator) {
  private static final int FRACTION_BITS = 52;

  /** Returns the value of an integer or a finite float. A float keeps all its 53 bits. */
  public static Ratio of(Object number) {
    if (!(number instanceof Double value)) {
      return new Ratio(Arithmetic.toBig(number), BigInteger.ONE);
    }
    int scale =
        value == 0 ? 0 : FRACTION_BITS - Math.max(Math.getExponent(value), Double.MIN_EXPONENT);
    BigInteger significand = BigInteger.valueOf((long) Math.scalb(value, scale));
    return scale < 0
        ? new Ratio(significand.shiftLeft(-scale), BigInteger.ONE)
        : new Ratio(significand, BigInteger.ONE.shiftLeft(scale));
  }

  /** Returns this divided by {@code divisor}, which is not zero. */
  public Ratio divide(Ratio divisor) {
    BigInteger top = numerator.multiply(divisor.denominator);
    return new Ratio(
        divisor.numerator.signum() < 0 ? top.negate() : top,
        denominator.multiply(divisor.numerator.abs()));
  }

  /** Returns -1, 0 or 1 as this is less than, equal to or greater than {@code other}. */
  public int compare(Ratio other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  public BigInteger truncate() {
    return numerator.divide(denominator);
  }

  public BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  public BigInteger ceiling() {
    return new Ratio(numerator.negate(), denominator).floor().negate();
  }

  /** Returns the nearest integer, or the even one of two that are equally near. */
  public BigInteger round() {
    BigInteger floor = floor();
    int pastHalf = numerator.mod(denominator).shiftLeft(1).compareTo(denominator);
    return pastHalf > 0 || (pastHalf == 0 && floor.testBit(0)) ? floor.add(BigInteger.ONE) : floor;
  }

  /** Returns the nearest float. */
  public double toDouble() {
    if (numerator.bitLength() <= FRACTION_BITS && denominator.bitLength() <= FRACTION_BITS) {
      return (double) numerator.longValue() / denominator.longValue();
    }
    int shift = Math.max(0, Long.SIZE + denominator.bitLength() - numerator.bitLength());
    BigInteger[] division = numerator.abs().shiftLeft(shift).divideAndRemainder(denominator);
    // Setting the lowest bit records that the quotient is inexact, which settles false ties.
    BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return numerator.signum() * Math.scalb(quotient.doubleValue(), -shift);
  }
}
