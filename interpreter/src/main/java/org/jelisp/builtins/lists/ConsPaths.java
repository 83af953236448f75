package org.jelisp.builtins.lists;

import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Primitive;

/** The compositions of two to four of {@code car} and {@code cdr}. */
public final class ConsPaths {
  private ConsPaths() {}

  /** Return the car of the car of LIST. */
  @Primitive("caar")
  static Object caar(Object list) {
    return Lists.car(Lists.car(list));
  }

  /** Return the car of the cdr of LIST. */
  @Primitive("cadr")
  static Object cadr(Object list) {
    return Lists.car(Lists.cdr(list));
  }

  /** Return the cdr of the car of LIST. */
  @Primitive("cdar")
  static Object cdar(Object list) {
    return Lists.cdr(Lists.car(list));
  }

  /** Return the cdr of the cdr of LIST. */
  @Primitive("cddr")
  static Object cddr(Object list) {
    return Lists.cdr(Lists.cdr(list));
  }

  /** Return the car of the car of the car of LIST. */
  @Primitive("caaar")
  static Object caaar(Object list) {
    return Lists.car(caar(list));
  }

  /** Return the car of the car of the cdr of LIST. */
  @Primitive("caadr")
  static Object caadr(Object list) {
    return Lists.car(cadr(list));
  }

  /** Return the car of the cdr of the car of LIST. */
  @Primitive("cadar")
  static Object cadar(Object list) {
    return Lists.car(cdar(list));
  }

  /** Return the car of the cdr of the cdr of LIST. */
  @Primitive("caddr")
  static Object caddr(Object list) {
    return Lists.car(cddr(list));
  }

  /** Return the cdr of the car of the car of LIST. */
  @Primitive("cdaar")
  static Object cdaar(Object list) {
    return Lists.cdr(caar(list));
  }

  /** Return the cdr of the car of the cdr of LIST. */
  @Primitive("cdadr")
  static Object cdadr(Object list) {
    return Lists.cdr(cadr(list));
  }

  /** Return the cdr of the cdr of the car of LIST. */
  @Primitive("cddar")
  static Object cddar(Object list) {
    return Lists.cdr(cdar(list));
  }

  /** Return the cdr of the cdr of the cdr of LIST. */
  @Primitive("cdddr")
  static Object cdddr(Object list) {
    return Lists.cdr(cddr(list));
  }

  /** Return the car of the car of the car of the car of LIST. */
  @Primitive("caaaar")
  static Object caaaar(Object list) {
    return Lists.car(caaar(list));
  }

  /** Return the car of the car of the car of the cdr of LIST. */
  @Primitive("caaadr")
  static Object caaadr(Object list) {
    return Lists.car(caadr(list));
  }

  /** Return the car of the car of the cdr of the car of LIST. */
  @Primitive("caadar")
  static Object caadar(Object list) {
    return Lists.car(cadar(list));
  }

  /** Return the car of the car of the cdr of the cdr of LIST. */
  @Primitive("caaddr")
  static Object caaddr(Object list) {
    return Lists.car(caddr(list));
  }

  /** Return the car of the cdr of the car of the car of LIST. */
  @Primitive("cadaar")
  static Object cadaar(Object list) {
    return Lists.car(cdaar(list));
  }

  /** Return the car of the cdr of the car of the cdr of LIST. */
  @Primitive("cadadr")
  static Object cadadr(Object list) {
    return Lists.car(cdadr(list));
  }

  /** Return the car of the cdr of the cdr of the car of LIST. */
  @Primitive("caddar")
  static Object caddar(Object list) {
    return Lists.car(cddar(list));
  }

  /** Return the car of the cdr of the cdr of the cdr of LIST. */
  @Primitive("cadddr")
  static Object cadddr(Object list) {
    return Lists.car(cdddr(list));
  }

  /** Return the cdr of the car of the car of the car of LIST. */
  @Primitive("cdaaar")
  static Object cdaaar(Object list) {
    return Lists.cdr(caaar(list));
  }

  /** Return the cdr of the car of the car of the cdr of LIST. */
  @Primitive("cdaadr")
  static Object cdaadr(Object list) {
    return Lists.cdr(caadr(list));
  }

  /** Return the cdr of the car of the cdr of the car of LIST. */
  @Primitive("cdadar")
  static Object cdadar(Object list) {
    return Lists.cdr(cadar(list));
  }

  /** Return the cdr of the car of the cdr of the cdr of LIST. */
  @Primitive("cdaddr")
  static Object cdaddr(Object list) {
    return Lists.cdr(caddr(list));
  }

  /** Return the cdr of the cdr of the car of the car of LIST. */
  @Primitive("cddaar")
  static Object cddaar(Object list) {
    return Lists.cdr(cdaar(list));
  }

  /** Return the cdr of the cdr of the car of the cdr of LIST. */
  @Primitive("cddadr")
  static Object cddadr(Object list) {
    return Lists.cdr(cdadr(list));
  }

  /** Return the cdr of the cdr of the cdr of the car of LIST. */
  @Primitive("cdddar")
  static Object cdddar(Object list) {
    return Lists.cdr(cddar(list));
  }

  /** Return the cdr of the cdr of the cdr of the cdr of LIST. */
  @Primitive("cddddr")
  static Object cddddr(Object list) {
    return Lists.cdr(cdddr(list));
  }
}
