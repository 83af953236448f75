package org.jelisp.builtins.search;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.builtins.strings.CaseTables;
import org.jelisp.builtins.strings.Categories;
import org.jelisp.builtins.strings.CharSyntax;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.regex.MatchContext;
import org.jelisp.regex.Matcher;
import org.jelisp.regex.Regex;
import org.jelisp.regex.RegexCache;
import org.jelisp.regex.Subject;
import org.jspecify.annotations.Nullable;

/** An interpreter's regexp machinery: its compiled patterns, its matcher and its last match. */
public final class Searcher implements MatchContext {
  private final Interpreter lisp;
  private final CaseTables caseTables;
  private final CharSyntax syntax;
  private final Symbol inhibitChanges;
  private final RegexCache cache = new RegexCache();
  private final Matcher matcher = new Matcher();
  private Match last = Match.NONE;

  public Searcher(Interpreter lisp) {
    this.lisp = lisp;
    this.caseTables = lisp.part(CaseTables.class);
    this.syntax = lisp.part(CharSyntax.class);
    this.inhibitChanges = lisp.intern("inhibit-changing-match-data");
  }

  /** Compiles a pattern to suit {@code case-fold-search} and the current case table. */
  public Regex compile(LispString pattern, Regex.Dialect dialect) {
    return compile(pattern, dialect, caseTables.folding());
  }

  public Regex compile(LispString pattern, Regex.Dialect dialect, boolean folding) {
    return cache.get(pattern, dialect, caseTables.current(), folding);
  }

  public Regex compile(LispString pattern) {
    return compile(pattern, Regex.Dialect.REGEXP);
  }

  /** Returns the first match in a string from {@code start} on, and leaves the match data alone. */
  public @Nullable Match find(Regex regex, LispString string, int start) {
    int end = string.length();
    Subject subject = new Subject(string, string.isMultibyte(), 0, end, Subject.NO_POINT, this);
    return find(regex, subject, start, end, end);
  }

  /** Searches as {@link Matcher#search} does. */
  @Nullable Match find(Regex regex, Subject subject, int first, int last, int limit) {
    return matcher.search(regex, subject, first, last, limit) == Matcher.NO_MATCH
        ? null
        : new Match(matcher.groups(), null);
  }

  /** Returns the match data. */
  public Match last() {
    return last;
  }

  public void setLast(Match match) {
    last = match;
  }

  /** Makes the result of a search the match data, unless Lisp has forbidden that. */
  void record(Match match) {
    if (lisp.valueOrNil(inhibitChanges) == NIL) {
      last = match;
    }
  }

  @Override
  public int syntaxClass(int c, int position) {
    return syntax.classOf(c);
  }

  @Override
  public boolean hasCategory(int c, int category) {
    return lisp.part(Categories.class).has(c, category);
  }

  @Override
  public void step() {
    lisp.budget().spend(Matcher.WORK_PER_STEP);
  }
}
