package org.jelisp.data;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/**
 * A symbol with its value, function and property list.
 *
 * <p>{@link #NIL} and {@link #T} serve all interpreters and never change: {@link Obarray} keeps
 * their property lists. The value cell belongs to {@code eval.Variables}.
 */
public final class Symbol {
  /** Bound dynamically everywhere. */
  public static final int SPECIAL = 1;

  public static final int CONSTANT = 2;

  /** The value cell holds the symbol that this one stands for. */
  public static final int ALIAS = 4;

  /** Some buffer may have a value of its own. */
  public static final int LOCAL = 8;

  /** Setting it gives the current buffer a value of its own. */
  public static final int LOCAL_WHEN_SET = 16;

  public static final int WATCHED = 32;

  /** The value cell holds a {@link Lazy}. */
  public static final int LAZY_VALUE = 64;

  /** Analysed code binds it lexically, and is stale once it becomes special. */
  public static final int BOUND_LEXICALLY = 128;

  /** In the standard obarray. */
  public static final int INTERNED = 256;

  /** In an obarray that Lisp code made. */
  public static final int INTERNED_PRIVATELY = 512;

  /** Its function was replaced or advised, so analysis no longer applies its compiler macro. */
  public static final int REDEFINED = 1024;

  /** Lisp code may give it only the values that {@code buffer--check-value} accepts. */
  public static final int CHECKED = 2048;

  /** Hot code takes its function for granted, and is stale once that is replaced. */
  public static final int ASSUMED = 4096;

  /** Its value is an integer, as that of some of Emacs's own variables must be. */
  public static final int INTEGER = 8192;

  /** Made by the standard obarray, so that few other symbols have its name. */
  static final int HASHED_BY_NAME = 1 << 20;

  public static final Symbol NIL = constant("nil");
  public static final Symbol T = constant("t");

  private final String name;
  private int flags;
  private @Nullable Object value;
  private Object function;
  private Object plist;

  /** Makes an uninterned symbol. */
  public Symbol(String name) {
    this.name = name;
    // nil's own cells refer to nil before the constant is assigned.
    Symbol nil = NIL == null ? this : NIL;
    this.function = nil;
    this.plist = nil;
  }

  static Symbol constant(String name) {
    Symbol symbol = new Symbol(name);
    symbol.flags = SPECIAL | CONSTANT | INTERNED;
    symbol.value = symbol;
    return symbol;
  }

  public static Symbol from(Object value) {
    if (value instanceof Symbol symbol) {
      return symbol;
    }
    throw Signals.wrongType("symbolp", value);
  }

  public static Symbol of(boolean truth) {
    return truth ? T : NIL;
  }

  public String name() {
    return name;
  }

  public boolean isKeyword() {
    return has(CONSTANT) && name.startsWith(":");
  }

  public boolean isInterned() {
    return has(INTERNED);
  }

  public int flags() {
    return flags;
  }

  /** Tells whether any flag of {@code mask} is set. */
  public boolean has(int mask) {
    return (flags & mask) != 0;
  }

  public void addFlags(int mask) {
    if (!isShared()) {
      flags |= mask;
    }
  }

  public void clearFlags(int mask) {
    if (!isShared()) {
      flags &= ~mask;
    }
  }

  /** Tells whether this is nil or t. */
  public boolean isShared() {
    return this == NIL || this == T;
  }

  /** Returns the raw value cell, null when void. */
  public @Nullable Object valueCell() {
    return value;
  }

  public void setValueCell(@Nullable Object value) {
    this.value = value;
  }

  /** Returns the function definition, nil when there is none. */
  public Object function() {
    if (function instanceof Lazy lazy) {
      function = lazy.fetch();
    }
    return function;
  }

  /** Like {@link #function}, but leaves a Lisp function encoded, since it may never be called. */
  public Object peekFunction() {
    return function instanceof Lazy lazy && lazy.isLispFunction() ? lazy : function();
  }

  /** Returns the raw function cell, which may hold a {@link Lazy}. */
  public Object functionCell() {
    return function;
  }

  public void setFunction(Object definition) {
    if (!isShared()) {
      function = definition;
    } else if (definition != NIL) {
      throw Signals.settingConstant(this);
    }
  }

  Object plist() {
    if (plist instanceof Lazy lazy) {
      plist = lazy.fetch();
    }
    return plist;
  }

  void setPlist(Object plist) {
    this.plist = plist;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** A name has its hash code already, while an identity hash code takes a call into the JVM. */
  @Override
  public int hashCode() {
    return has(HASHED_BY_NAME) ? name.hashCode() : System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
