package org.jelisp.syntax;

import org.jelisp.data.HashTable;
import org.jspecify.annotations.Nullable;

/** The values of the {@code print-} variables. A new instance has their defaults. */
public final class PrintSettings {
  public static final long UNLIMITED = Long.MAX_VALUE;

  public long length = UNLIMITED;
  public long level = UNLIMITED;
  public boolean quoted = true;
  public boolean gensym;
  public boolean circle;
  public boolean escapeNewlines;
  public boolean escapeControlCharacters;
  public boolean escapeNonAscii;
  public boolean escapeMultibyte;
  public boolean integersAsCharacters;
  public boolean charsetProperty;
  public @Nullable String floatFormat;

  /** Runs before each value is printed, and may stop the printer by throwing. */
  public @Nullable Runnable onEachValue;

  /** Set by the printer when, without {@link #circle}, it had to cut a cycle short. */
  public boolean metCycle;

  /** The labels of earlier output, under {@code print-continuous-numbering}. */
  public @Nullable HashTable numberTable;
}
