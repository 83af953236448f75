package org.jelisp.builtins.search;

import org.jelisp.builtins.strings.CaseConversion;
import org.jelisp.builtins.strings.CaseTables;
import org.jelisp.builtins.strings.CharSyntax;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.regex.CaseMap;

/** Works out the text that takes the place of a match. */
final class ReplacementText {
  private final CaseTables caseTables;
  private final CaseConversion conversion;
  private final CharSyntax syntax;

  ReplacementText(Interpreter lisp) {
    caseTables = lisp.part(CaseTables.class);
    conversion = lisp.part(CaseConversion.class);
    syntax = lisp.part(CharSyntax.class);
  }

  /** Fills in the backslash sequences of a template; only a string's may hold {@code \?}. */
  static LispString expand(LispString template, Match match, Object source) {
    LispStringBuilder text = new LispStringBuilder();
    int copied = 0;
    for (int i = 0; i < template.length(); i++) {
      if (template.charAt(i) != '\\') {
        continue;
      }
      text.append(template, copied, i++);
      copied = i + 1;
      int code = i < template.length() ? template.charAt(i) : 0;
      if (code == '&' || (code >= '1' && code <= '9')) {
        int group = code == '&' ? 0 : code - '0';
        if (match.has(group)) {
          text.append(match.text(group, source));
        }
      } else if (code == '\\') {
        text.append(template, i - 1, i);
      } else if (code == '?' && source instanceof LispString) {
        text.append(template, i - 1, i + 1);
      } else {
        throw Signals.error("Invalid use of ‘\\’ in replacement text");
      }
    }
    if (copied == 0) {
      return template;
    }
    text.append(template, copied, template.length());
    return text.build();
  }

  /** Gives a replacement the capitals of the text it replaces: all, initials, or just its own. */
  LispString imitateCase(LispString replacement, LispString replaced) {
    CaseMap cases = caseTables.current();
    boolean anyUpper = false;
    boolean anyLower = false;
    boolean anyLongWord = false;
    boolean initialsAreUpper = true;
    boolean withinWord = false;
    for (int i = 0; i < replaced.length(); i++) {
      int c = replaced.multibyteCharAt(i);
      boolean upper = cases.downcase(c) != c;
      boolean lower = !upper && cases.upcase(c) != c;
      anyUpper |= upper;
      anyLower |= lower;
      anyLongWord |= withinWord && (upper || lower);
      initialsAreUpper &= withinWord || upper;
      withinWord = syntax.isWord(c);
    }
    if (anyLongWord ? !anyLower : initialsAreUpper && anyUpper) {
      return conversion.convert(replacement, CaseConversion.Style.UPPER);
    }
    return anyLongWord && initialsAreUpper
        ? conversion.convert(replacement, CaseConversion.Style.INITIALS)
        : replacement;
  }
}
