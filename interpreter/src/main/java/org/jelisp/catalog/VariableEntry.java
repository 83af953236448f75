package org.jelisp.catalog;

import java.math.BigInteger;
import java.util.List;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A variable, option or hook of Emacs. An alias has the traits of the variable that it stands for,
 * but neither type, value nor groups.
 */
public final class VariableEntry extends Entry {
  private static final int TRAITS = 3;
  private static final int KIND = 4;
  private static final int STANDARD = 5;
  private static final int TYPE = 6;
  static final int GROUPS = 7;
  private static final int SUGGESTIONS = 8;
  private static final int SAFE = 9;
  private static final int ALIAS_OF = 10;
  private static final int ALIASES = 11;
  private static final int OBSOLETE_SINCE = 12;

  VariableEntry(Row row) {
    super(row);
  }

  public boolean isOption() {
    return row.has(TRAITS, "option");
  }

  /** Tells whether Customize sets it through a function, which {@code setq} passes by. */
  public boolean hasSetter() {
    return row.has(TRAITS, "setter");
  }

  /** Tells whether setting it through Customize loads its library first. */
  public boolean loadsWhenSet() {
    return row.has(TRAITS, "loads-when-set");
  }

  /** Tells whether setting it gives the current buffer a value of its own. */
  public boolean isBufferLocal() {
    return row.has(TRAITS, "local");
  }

  /** Tells whether {@code let} binds it lexically, although it has a global value. */
  boolean isLexical() {
    return row.has(TRAITS, "lexical");
  }

  boolean isPermanent() {
    return row.has(TRAITS, "permanent");
  }

  boolean isRisky() {
    return row.has(TRAITS, "risky");
  }

  /** Tells whether setting it is an error. */
  public boolean isConstant() {
    return row.has(TRAITS, "constant");
  }

  /** Tells whether Emacs signals an error when even {@code setq} gives it this value. */
  public boolean refuses(Object value) {
    return !(value instanceof Long || value instanceof BigInteger)
        && (row.has(TRAITS, "integer-only")
            || (value != Symbol.NIL && row.has(TRAITS, "integer-or-nil")));
  }

  public boolean isGlobalMode() {
    return row.has(TRAITS, "global-mode");
  }

  public boolean isLocalMode() {
    return row.has(TRAITS, "local-mode");
  }

  /** Tells whether it is a hook whose functions get no arguments. */
  public boolean isNormalHook() {
    return row.has(TRAITS, "normal-hook");
  }

  public boolean isHook() {
    return isNormalHook() || row.has(TRAITS, "abnormal-hook");
  }

  public boolean isKeymap() {
    return kind().equals("keymap");
  }

  /** Tells whether it has a value. An obsolete name may have lost its variable. */
  public boolean isBound() {
    return !kind().equals("void");
  }

  /** Returns the kind of its first value, such as "list", "string" or "hash-table". */
  String kind() {
    return row.text(KIND);
  }

  /** Returns the standard or first value as Lisp text, or null if that is unknown. */
  public @Nullable String standardValue() {
    return row.optional(STANDARD);
  }

  /** Returns the customization type as Lisp text, or null if it has none. */
  public @Nullable String type() {
    return row.optional(TYPE);
  }

  public List<String> groups() {
    return row.words(GROUPS);
  }

  /** Returns the {@code :options} of its declaration as Lisp text. */
  @Nullable String suggestions() {
    return row.optional(SUGGESTIONS);
  }

  /** Returns the predicate for the values that are safe as file-local ones. */
  @Nullable String safePredicate() {
    return row.optional(SAFE);
  }

  public @Nullable String aliasOf() {
    return row.optional(ALIAS_OF);
  }

  public List<String> aliases() {
    return row.words(ALIASES);
  }

  public @Nullable Obsolescence obsolescence() {
    return row.obsolescence(OBSOLETE_SINCE);
  }
}
