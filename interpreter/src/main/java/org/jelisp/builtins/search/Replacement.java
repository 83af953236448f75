package org.jelisp.builtins.search;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.builtins.buffers.Edits;
import org.jelisp.builtins.lists.Lengths;
import org.jelisp.builtins.strings.Span;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.Regex;
import org.jspecify.annotations.Nullable;

/** Primitives that replace matches. */
public final class Replacement {
  private final Interpreter lisp;
  private final Searcher searcher;
  private final Edits edits;
  private final ReplacementText texts;

  public Replacement(Interpreter lisp) {
    this.lisp = lisp;
    this.searcher = lisp.part(Searcher.class);
    this.edits = lisp.part(Edits.class);
    this.texts = new ReplacementText(lisp);
  }

  /** The arguments that say what replaces a match, and which group of it. */
  private record Request(LispString template, boolean fixedCase, boolean literal, Object subexp) {}

  /**
   * Put NEWTEXT in place of the last match, or of its group SUBEXP. If the match was in STRING,
   * return a changed copy; otherwise change the buffer and leave point after the new text. Unless
   * FIXEDCASE, the new text takes on the capitals of the old. Unless LITERAL, \& in it stands for
   * the match, \N for group N, and \\ for a backslash.
   */
  @Primitive("replace-match")
  Object replaceMatch(
      LispString newtext,
      @Opt boolean fixedcase,
      boolean literal,
      @Nullable LispString string,
      Object subexp) {
    Request request = new Request(newtext, fixedcase, literal, subexp);
    if (string == null) {
      replaceInBuffer(request);
      return NIL;
    }
    LispStringBuilder result = new LispStringBuilder();
    appendReplaced(result, string, 0, string.length(), searcher.last(), request);
    return result.build();
  }

  private void replaceInBuffer(Request request) {
    Buffer buffer = lisp.currentBuffer();
    Match match = searcher.last();
    int group = checkedGroup(match, request, buffer.pointMin(), buffer.pointMax());
    LispString text = newText(request, match, group, buffer);
    int start = match.start(group);
    int newEnd = start + text.length();
    edits.replaceBeforePoint(start, match.end(group), text);
    searcher.setLast(match.afterReplacing(start, match.end(group), newEnd));
  }

  /** Appends a range of a string, with the match in that range replaced. */
  private void appendReplaced(
      LispStringBuilder result, LispString string, int from, int to, Match match, Request request) {
    int group = checkedGroup(match, request, from, to);
    result.append(string, from, match.start(group));
    result.append(newText(request, match, group, string));
    result.append(string, match.end(group), to);
  }

  private static int checkedGroup(Match match, Request request, int first, int last) {
    long group = request.subexp == NIL ? 0 : Expect.fixnum(request.subexp);
    if (match.groupCount() == 0) {
      throw Signals.error("‘replace-match’ called before any match found");
    } else if (group < 0 || group >= match.groupCount()) {
      throw Signals.argsOutOfRange(group, 0, match.groupCount());
    } else if (!match.has(group)) {
      throw Signals.of("error", "replace-match subexpression does not exist", request.subexp);
    }
    int start = match.start((int) group);
    int end = match.end((int) group);
    if (start < first || start > end || end > last) {
      throw Signals.argsOutOfRange(start, end);
    }
    return (int) group;
  }

  /** Works out the replacement for a match in {@code source}, a string or a buffer. */
  private LispString newText(Request request, Match match, int group, Object source) {
    LispString text =
        request.literal
            ? request.template
            : ReplacementText.expand(request.template, match, source);
    return request.fixedCase ? text : texts.imitateCase(text, match.text(group, source));
  }

  /**
   * Return the text that `replace-match' would put in place of the last match, given REPLACEMENT,
   * FIXEDCASE, LITERAL, STRING and SUBEXP.
   */
  @Primitive("match-substitute-replacement")
  Object substitute(
      LispString replacement,
      @Opt boolean fixedcase,
      boolean literal,
      Object string,
      Object subexp) {
    Request request = new Request(replacement, fixedcase, literal, subexp);
    Match match = searcher.last();
    checkedGroup(match, request, 0, Integer.MAX_VALUE);
    LispString matched = match.text(0, string == NIL ? lisp.currentBuffer() : string);
    LispStringBuilder result = new LispStringBuilder();
    appendReplaced(
        result, matched, 0, matched.length(), match.shifted(-match.start(0), null), request);
    return result.build();
  }

  /**
   * Return the part of STRING from index START on, with REP in place of each match for REGEXP. REP
   * is a string, or a function that makes one from the text matched; the match data then refers to
   * that text. FIXEDCASE, LITERAL and SUBEXP are as in `replace-match'.
   */
  @Primitive("replace-regexp-in-string")
  LispString replaceAll(
      LispString regexp,
      Object rep,
      Object string,
      @Opt boolean fixedcase,
      boolean literal,
      Object subexp,
      Object start) {
    if (!(string instanceof LispString text)) {
      Lengths.length(string); // Refuses what is no sequence first, as Emacs does.
      throw Signals.wrongType(string == NIL ? "arrayp" : "stringp", string);
    }
    int length = text.length();
    int copied = Span.of(text, length, start, (long) length).start();
    Regex regex = searcher.compile(regexp);
    LispStringBuilder result = new LispStringBuilder();
    for (Match match; copied < length && (match = searcher.find(regex, text, copied)) != null; ) {
      lisp.budget().step();
      int from = match.start(0);
      // An empty match carries the next character along, so that the search moves on.
      int to = Math.min(length, Math.max(match.end(0), from + 1));
      int lengthBefore = result.length();
      result.append(text, copied, from);
      if (rep instanceof LispString template) {
        Request request = new Request(template, fixedcase, literal, subexp);
        appendReplaced(result, text, from, to, match, request);
      } else {
        Match outer = searcher.last();
        try {
          searcher.setLast(match.shifted(-from, null));
          LispString template = LispString.from(lisp.call(rep, text.substring(from, match.end(0))));
          Request request = new Request(template, fixedcase, literal, subexp);
          appendReplaced(result, text.substring(from, to), 0, to - from, searcher.last(), request);
        } finally {
          searcher.setLast(outer);
        }
      }
      lisp.budget().spendOnText(result.length() - lengthBefore);
      copied = to;
    }
    result.append(text, copied, length);
    return result.build();
  }
}
