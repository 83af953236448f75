package org.jelisp.builtins.search;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.Regex;

/** Primitives that match regexps against strings, and cut strings where they match. */
public final class StringMatching {
  private static final String SPECIAL_CHARACTERS = "[*.\\?+^$";

  private final Interpreter lisp;
  private final Searcher searcher;
  private final Symbol defaultSeparators;

  public StringMatching(Interpreter lisp) {
    this.lisp = lisp;
    this.searcher = lisp.part(Searcher.class);
    this.defaultSeparators = lisp.intern("split-string-default-separators");
  }

  /**
   * Return the index of the first match for REGEXP in STRING from index START on, or nil. Set the
   * match data, unless INHIBIT-MODIFY.
   */
  @Primitive("string-match")
  Object match(LispString regexp, LispString string, @Opt Object start, boolean inhibitModify) {
    return search(regexp, Regex.Dialect.REGEXP, string, start, !inhibitModify);
  }

  /** Return what `string-match' would for REGEXP, STRING and START, but keep the match data. */
  @Primitive("string-match-p")
  Object matchOnly(LispString regexp, LispString string, @Opt Object start) {
    return search(regexp, Regex.Dialect.REGEXP, string, start, false);
  }

  /**
   * Like `string-match' with REGEXP, STRING, START and INHIBIT-MODIFY, but take the longest match
   * that starts at the index found.
   */
  @Primitive("posix-string-match")
  Object matchLongest(
      LispString regexp, LispString string, @Opt Object start, boolean inhibitModify) {
    return search(regexp, Regex.Dialect.POSIX, string, start, !inhibitModify);
  }

  private Object search(
      LispString regexp, Regex.Dialect dialect, LispString string, Object start, boolean record) {
    long given = start == NIL ? 0 : Expect.fixnum(start);
    if (Math.abs(given) > string.length()) {
      throw Signals.argsOutOfRange(string, start);
    }
    int from = (int) (given < 0 ? given + string.length() : given);
    Match match = searcher.find(searcher.compile(regexp, dialect), string, from);
    if (match == null) {
      return NIL;
    } else if (record) {
      searcher.record(match);
    }
    return (long) match.start(0);
  }

  /** Return a regexp that matches the text of STRING and nothing else. */
  @Primitive("regexp-quote")
  static LispString quote(LispString string) {
    LispStringBuilder quoted = new LispStringBuilder();
    if (string.isMultibyte()) {
      quoted.makeMultibyte();
    }
    for (int i = 0; i < string.length(); i++) {
      int c = string.multibyteCharAt(i);
      if (c < 0x80 && SPECIAL_CHARACTERS.indexOf(c) >= 0) {
        quoted.append('\\');
      }
      quoted.append(c);
    }
    return quoted.length() == string.length() ? string : quoted.build();
  }

  /**
   * Return a list of the parts of STRING between the matches for the regexp SEPARATORS. Empty parts
   * are left out if OMIT-NULLS, or if SEPARATORS is nil, which stands for whitespace. What the
   * regexp TRIM matches is taken off both ends of each part.
   */
  @Primitive("split-string")
  Object split(LispString string, @Opt Object separators, boolean omitNulls, Object trim) {
    boolean keepEmpty = separators != NIL && !omitNulls;
    Regex regex =
        searcher.compile(
            LispString.from(separators == NIL ? lisp.value(defaultSeparators) : separators));
    ListBuilder parts = new ListBuilder();
    int start = 0;
    for (int from = 0; ; ) {
      Match match = start < string.length() ? searcher.find(regex, string, from) : null;
      LispString part = string.substring(start, match == null ? string.length() : match.start(0));
      if (trim != NIL) {
        part = trimRight(trimLeft(part, trim), trim);
      }
      if (keepEmpty || part.length() > 0) {
        parts.add(part);
      }
      if (match == null) {
        return parts.build();
      }
      searcher.record(match);
      start = match.end(0);
      from = start == match.start(0) ? start + 1 : start;
    }
  }

  /** Return STRING without what REGEXP, by default whitespace, matches at its start. */
  @Primitive("string-trim-left")
  LispString trimLeft(LispString string, @Opt Object regexp) {
    int start = 0;
    if (regexp == NIL) {
      while (start < string.length() && isBlank(string.charAt(start))) {
        start++;
      }
    } else {
      Match match = searcher.find(searcher.compileBetween("\\`\\(?:", regexp, "\\)"), string, 0);
      start = match == null ? 0 : match.end(0);
    }
    return start == 0 ? string : string.substring(start, string.length());
  }

  /** Return STRING without what REGEXP, by default whitespace, matches at its end. */
  @Primitive("string-trim-right")
  LispString trimRight(LispString string, @Opt Object regexp) {
    int end = string.length();
    if (regexp == NIL) {
      while (end > 0 && isBlank(string.charAt(end - 1))) {
        end--;
      }
    } else {
      Match match = searcher.find(searcher.compileBetween("\\(?:", regexp, "\\)\\'"), string, 0);
      end = match == null ? end : match.start(0);
    }
    return end == string.length() ? string : string.substring(0, end);
  }

  /**
   * Return STRING without what the regexps TRIM-LEFT and TRIM-RIGHT match at its two ends. Both
   * default to whitespace.
   */
  @Primitive("string-trim")
  LispString trim(LispString string, @Opt Object trimLeft, Object trimRight) {
    return trimLeft(trimRight(string, trimRight), trimLeft);
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
  }
}
