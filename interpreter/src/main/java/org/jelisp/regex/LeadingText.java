package org.jelisp.regex;

import java.util.Arrays;

/**
 * The text that every match of a regexp starts with, which lets a search leap as Horspool's does.
 */
final class LeadingText {
  private final int length;

  /** For each ASCII character, how far its last place in the text is from the text's end. */
  private final int[] distances = new int[128];

  LeadingText(int[] text, CaseMap cases, boolean folding) {
    length = text.length;
    Arrays.fill(distances, length);
    for (int c = 0; c < distances.length; c++) {
      int key = folding ? cases.fold(c) : c;
      for (int i = 0; i < length; i++) {
        distances[c] = text[i] == key ? length - 1 - i : distances[c];
      }
    }
  }

  /** Returns the first start from {@code from} on that may fit before {@code limit}, or -1. */
  int nextCandidate(SearchedText subject, int from, int limit) {
    for (int last = from + length - 1; last < limit; ) {
      int c = subject.charAt(last);
      int distance = c < distances.length ? distances[c] : 0;
      if (distance == 0) {
        return last + 1 - length;
      }
      last += distance;
    }
    return -1;
  }
}
