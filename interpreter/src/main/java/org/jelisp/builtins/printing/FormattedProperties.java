package org.jelisp.builtins.printing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.TextProperties;
import org.jelisp.data.text.TextProperties.Run;

/** Carries the text properties of a format string and its arguments over to the result. */
final class FormattedProperties {
  private final LispString template;

  /** For each index of the template, where the output had got to. */
  private final int[] outputIndex;

  private final List<Run> argumentRuns = new ArrayList<>();

  FormattedProperties(LispString template) {
    this.template = template;
    this.outputIndex = new int[template.length() + 1];
  }

  /** Notes the length of the output once the template is used from {@code start} to {@code end}. */
  void noteProgress(int start, int end, int outputLength) {
    Arrays.fill(outputIndex, start + 1, end + 1, outputLength);
  }

  /** Notes that {@code text} went to {@code start}; its properties also cover the padding. */
  void noteArgument(LispString text, int paddedStart, int start, int paddedEnd) {
    TextProperties properties = text.properties();
    if (properties != null) {
      for (Run run : properties.runs(0, text.length())) {
        int from = run.start() == 0 ? paddedStart : start + run.start();
        int to = run.end() == text.length() ? paddedEnd : start + run.end();
        argumentRuns.add(new Run(from, to, run.plist()));
      }
    }
  }

  TextProperties build() {
    TextProperties result = new TextProperties();
    TextProperties own = template.properties();
    if (own != null) {
      for (Run run : own.runs(0, template.length())) {
        add(result, new Run(outputIndex[run.start()], outputIndex[run.end()], run.plist()));
      }
    }
    for (Run run : argumentRuns) {
      add(result, run);
    }
    return result;
  }

  private static void add(TextProperties target, Run added) {
    if (added.plist() != Symbol.NIL) {
      for (Run run : target.runs(added.start(), added.end())) {
        target.set(run.start(), run.end(), merge(run.plist(), added.plist()));
      }
    }
  }

  /** Returns a copy of {@code base} with the values of {@code added}; new names go in front. */
  private static Object merge(Object base, Object added) {
    Object merged = Lists.of(Lists.toArray(base));
    for (var walk = new ListWalker(added); walk.next(); ) {
      Object name = walk.car();
      Object value = walk.next() ? walk.car() : Symbol.NIL;
      merged =
          has(merged, name)
              ? Lists.plistPut(merged, name, value)
              : new Cons(name, new Cons(value, merged));
    }
    return merged;
  }

  private static boolean has(Object plist, Object name) {
    for (Object rest = plist; rest instanceof Cons cell; rest = Lists.cdr(cell.cdr)) {
      if (cell.car == name) {
        return true;
      }
    }
    return false;
  }
}
