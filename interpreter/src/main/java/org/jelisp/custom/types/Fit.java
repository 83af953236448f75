package org.jelisp.custom.types;

/** The answer of a lenient match. */
public enum Fit {
  YES,
  NO,
  /** It depends on a type that is not defined, or on a test that signals an error. */
  UNKNOWN
}
