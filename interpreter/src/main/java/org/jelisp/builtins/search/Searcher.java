package org.jelisp.builtins.search;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.builtins.buffers.SyntaxView;
import org.jelisp.builtins.strings.CaseTables;
import org.jelisp.builtins.strings.Categories;
import org.jelisp.builtins.strings.CharSyntax;
import org.jelisp.builtins.strings.StringConstruction;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.eval.Interpreter;
import org.jelisp.regex.MatchContext;
import org.jelisp.regex.Matcher;
import org.jelisp.regex.Regex;
import org.jelisp.regex.RegexCache;
import org.jelisp.regex.SearchedText;
import org.jspecify.annotations.Nullable;

/** An interpreter's regexp machinery: its compiled patterns, its matcher and its last match. */
public final class Searcher implements MatchContext {
  private final Interpreter lisp;
  private final CaseTables caseTables;
  private final CharSyntax syntax;
  private final Symbol inhibitChanges;
  private final Symbol lookUpProperties;
  private final Symbol spacesRegexp;
  private final RegexCache cache = new RegexCache();
  private final Matcher matcher = new Matcher();
  private Match last = Match.NONE;

  public Searcher(Interpreter lisp) {
    this.lisp = lisp;
    this.caseTables = lisp.part(CaseTables.class);
    this.syntax = lisp.part(CharSyntax.class);
    this.inhibitChanges = lisp.intern("inhibit-changing-match-data");
    this.spacesRegexp = lisp.intern("search-spaces-regexp");
    this.lookUpProperties = lisp.intern("parse-sexp-lookup-properties");
  }

  /** Compiles a pattern to suit {@code case-fold-search} and the current case table. */
  public Regex compile(LispString pattern, Regex.Dialect dialect) {
    return compile(pattern, dialect, caseTables.folding());
  }

  public Regex compile(LispString pattern, Regex.Dialect dialect, boolean folding) {
    LispString source =
        dialect != Regex.Dialect.LITERAL && lisp.valueOrNil(spacesRegexp) instanceof LispString gap
            ? Spaces.replaceIn(pattern, gap)
            : pattern;
    return cache.get(source, dialect, caseTables.current(), folding);
  }

  public Regex compile(LispString pattern) {
    return compile(pattern, Regex.Dialect.REGEXP);
  }

  /** Compiles a regexp with fixed text on both sides. */
  Regex compileBetween(String before, Object regexp, String after) {
    return compile(
        StringConstruction.concat(lisp, LispString.of(before), regexp, LispString.of(after)));
  }

  /** Returns the first match in a string from {@code start} on, and leaves the match data alone. */
  public @Nullable Match find(Regex regex, LispString string, int start) {
    int end = string.length();
    SearchedText subject =
        new SearchedText(string, string.isMultibyte(), 0, end, SearchedText.NO_POINT, this);
    return matcher.search(regex, subject, start, end, end) == Matcher.NO_MATCH
        ? null
        : new Match(matcher.groups(), null);
  }

  /**
   * Tries each position of the current buffer from {@code first} to {@code last}, upwards or
   * downwards, for a match that ends by {@code limit}. Leaves the match data alone.
   */
  public @Nullable Match findInBuffer(Regex regex, int first, int last, int limit) {
    Buffer buffer = lisp.currentBuffer();
    boolean readsProperties = regex.usesSyntax() && lisp.valueOrNil(lookUpProperties) != NIL;
    MatchContext context = readsProperties ? new PropertyContext(new SyntaxView(lisp), this) : this;
    // Putting syntax properties in place runs Lisp, which may search in the middle of this search.
    Matcher own = readsProperties ? new Matcher() : matcher;
    SearchedText subject =
        new SearchedText(
            buffer.text(),
            buffer.isMultibyte(),
            buffer.pointMin() - 1,
            buffer.pointMax() - 1,
            buffer.point() - 1,
            context);
    return own.search(regex, subject, first - 1, last - 1, limit - 1) == Matcher.NO_MATCH
        ? null
        : new Match(own.groups(), null).shifted(1, buffer);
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
