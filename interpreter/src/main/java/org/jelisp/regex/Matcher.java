package org.jelisp.regex;

import java.util.Arrays;
import org.jelisp.data.errors.Signals;

/**
 * Runs regexps by backtracking, with its stack on the heap. One matcher serves any number of
 * searches, one at a time.
 *
 * <p>A frame of the stack is three integers: a step, a position and a bound, to resume from; or a
 * complemented register index and the pair of values to put back there.
 */
public final class Matcher {
  /** The result of a search that found nothing. */
  public static final int NO_MATCH = -1;

  /** How many backtracks, or work of that size, lie between two {@link MatchContext#step}s. */
  public static final int WORK_PER_STEP = 256;

  private static final int FRAME = 3;
  private static final int INITIAL_STACK = 64 * FRAME;
  private static final int MAX_STACK = FRAME << 23;

  /** The bound of a frame that resumes at its step, rather than in the middle of a run. */
  private static final int NOT_A_RUN = -1;

  private int[] stack = new int[INITIAL_STACK];
  private int top;
  private int[] registers = new int[32];
  private int groupCount;
  private int limit;
  private int work;

  /** Where {@link #backtrack} found that the match can go on. */
  private int resumePosition;

  /**
   * Tries each start from {@code first} to {@code last}, upwards or downwards, for a match that
   * ends by {@code limit}. Returns the start of the first one found, or {@link #NO_MATCH}.
   */
  public int search(Regex regex, SearchedText subject, int first, int last, int limit) {
    this.limit = limit;
    groupCount = regex.groupCount;
    if (registers.length < regex.registerCount) {
      registers = new int[regex.registerCount];
    }
    int found;
    if (regex.leadingAnchor == Anchor.TEXT_START || regex.leadingAnchor == Anchor.POINT) {
      int only = regex.leadingAnchor == Anchor.POINT ? subject.point : subject.begin;
      boolean inRange = only >= Math.min(first, last) && only <= Math.max(first, last);
      found = inRange ? scan(regex, subject, only, only) : NO_MATCH;
    } else if (regex.leadingText != null && first < last) {
      found = leap(regex, regex.leadingText, subject, first, last);
    } else {
      found = scan(regex, subject, first, last);
    }
    if (stack.length > INITIAL_STACK << 8) {
      stack = new int[INITIAL_STACK];
    }
    return found;
  }

  /** Returns the start and end of each group of the last match; -1 for one that took no part. */
  public int[] groups() {
    return Arrays.copyOf(registers, 2 * groupCount);
  }

  /** Returns the end of the last match. */
  private int end() {
    return registers[1];
  }

  private int leap(Regex regex, LeadingText text, SearchedText subject, int first, int last) {
    Lookahead lookahead = regex.steps[regex.entry].lookahead;
    int start = text.nextCandidate(subject, first, limit);
    while (start >= 0 && start <= last) {
      if (lookahead.admits(subject.charAt(start)) && matchAt(regex, subject, start)) {
        return start;
      }
      start = text.nextCandidate(subject, start + 1, limit);
    }
    return NO_MATCH;
  }

  private int scan(Regex regex, SearchedText subject, int first, int last) {
    Lookahead lookahead = regex.steps[regex.entry].lookahead;
    boolean onlyLineStarts = regex.leadingAnchor == Anchor.LINE_START;
    int direction = first <= last ? 1 : -1;
    for (int start = first; start != last + direction; start += direction) {
      if (lookahead.admits(peek(subject, start))
          && (!onlyLineStarts || subject.holds(Anchor.LINE_START, start, limit))
          && matchAt(regex, subject, start)) {
        return start;
      }
    }
    return NO_MATCH;
  }

  private boolean matchAt(Regex regex, SearchedText subject, int start) {
    top = 0;
    Arrays.fill(registers, 0, 2 * groupCount, -1);
    registers[0] = start;
    if (!run(regex, subject, regex.entry, start)) {
      return false;
    }
    if (regex.dialect == Regex.Dialect.POSIX) {
      keepLongest(regex, subject);
    }
    return true;
  }

  /** Goes through the remaining ways of matching, and leaves the longest in the registers. */
  private void keepLongest(Regex regex, SearchedText subject) {
    int[] best = groups();
    while (best[1] < limit) {
      int index = backtrack(regex.steps, subject);
      if (index < 0 || !run(regex, subject, index, resumePosition)) {
        break;
      }
      best = end() > best[1] ? groups() : best;
    }
    System.arraycopy(best, 0, registers, 0, best.length);
  }

  private boolean run(Regex regex, SearchedText subject, int entry, int start) {
    Step[] steps = regex.steps;
    int index = entry;
    int position = start;
    while (true) {
      Step step = steps[index];
      int next = step.next;
      switch (step.kind) {
        case Step.ACCEPT -> {
          registers[1] = position;
          return true;
        }
        case Step.TEXT -> position = matchText(step.text, subject, position);
        case Step.FOLDED_TEXT -> position = matchFolded(step.text, regex.cases, subject, position);
        case Step.ONE -> position = isMember(step, subject, position) ? position + 1 : NO_MATCH;
        case Step.GREEDY_RUN -> position = greedyRun(step, index, subject, position);
        case Step.LAZY_RUN -> position = lazyRun(step, index, subject, position);
        case Step.CHOICE -> next = choose(steps, next, step.other, subject, position);
        case Step.OPEN -> assign(step.register, position, -1);
        case Step.CLOSE -> registers[step.register + 1] = position;
        case Step.BACK_REFERENCE -> position = matchGroup(regex, step.register, subject, position);
        case Step.ASSERT ->
            position = subject.holds(step.anchor, position, limit) ? position : NO_MATCH;
        case Step.LOOP_INIT -> assign(step.register, 0, -1);
        case Step.LOOP_ROUND -> assign(step.register, registers[step.register] + 1, position);
        default -> next = continueLoop(steps, step, subject, position);
      }
      index = next;
      if (position == NO_MATCH) {
        index = backtrack(steps, subject);
        if (index < 0) {
          return false;
        }
        position = resumePosition;
      }
    }
  }

  private int matchText(int[] text, SearchedText subject, int position) {
    if (text.length > limit - position) {
      return NO_MATCH;
    }
    for (int i = 0; i < text.length; i++) {
      if (subject.charAt(position + i) != text[i]) {
        return NO_MATCH;
      }
    }
    return position + text.length;
  }

  private int matchFolded(int[] text, CaseMap cases, SearchedText subject, int position) {
    if (text.length > limit - position) {
      return NO_MATCH;
    }
    for (int i = 0; i < text.length; i++) {
      int c = subject.charAt(position + i);
      if (c != text[i] && cases.fold(c) != text[i]) {
        return NO_MATCH;
      }
    }
    return position + text.length;
  }

  private int matchGroup(Regex regex, int register, SearchedText subject, int position) {
    int from = registers[register];
    int length = registers[register + 1] - from;
    if (from < 0 || length < 0 || length > limit - position) {
      return NO_MATCH;
    }
    for (int i = 0; i < length; i++) {
      int expected = subject.charAt(from + i);
      int c = subject.charAt(position + i);
      if (c != expected && !(regex.folding && regex.cases.fold(c) == regex.cases.fold(expected))) {
        return NO_MATCH;
      }
    }
    return position + length;
  }

  /** Takes the whole run, and leaves one frame from which to give characters back. */
  private int greedyRun(Step step, int index, SearchedText subject, int position) {
    int end = step.set.skip(subject, position, furthest(step, position));
    spend(subject, (end - position) >> 4);
    int shortest = position + step.min;
    if (end > shortest) {
      push(index, end, shortest);
    }
    return end < shortest ? NO_MATCH : end;
  }

  /** Takes the least, and leaves one frame from which to take more. */
  private int lazyRun(Step step, int index, SearchedText subject, int position) {
    int end = position + step.min;
    if (end > limit || step.set.skip(subject, position, end) < end) {
      return NO_MATCH;
    }
    push(index, end, furthest(step, position));
    return end;
  }

  private int furthest(Step run, int position) {
    return position + Math.min(run.max, limit - position);
  }

  /** Returns the step to try first, and leaves a frame only if both could match here. */
  private int choose(
      Step[] steps, int preferred, int fallback, SearchedText subject, int position) {
    int c = peek(subject, position);
    if (!steps[preferred].lookahead.admits(c)) {
      return fallback;
    }
    if (steps[fallback].lookahead.admits(c)) {
      push(fallback, position, NOT_A_RUN);
    }
    return preferred;
  }

  private int continueLoop(Step[] steps, Step test, SearchedText subject, int position) {
    spend(subject, 1);
    int rounds = registers[test.register];
    if (rounds < test.min) {
      return test.other;
    }
    // As in Emacs, only an empty round that could have been left out ends the loop.
    boolean lastRoundWasEmpty = rounds > test.min && registers[test.register + 1] == position;
    if (rounds == test.max || lastRoundWasEmpty) {
      return test.next;
    }
    return test.greedy
        ? choose(steps, test.other, test.next, subject, position)
        : choose(steps, test.next, test.other, subject, position);
  }

  /** Unwinds to the latest open choice; returns its step, or -1 if none is left. */
  private int backtrack(Step[] steps, SearchedText subject) {
    spend(subject, 1);
    while (top > 0) {
      top -= FRAME;
      int index = stack[top];
      int position = stack[top + 1];
      int bound = stack[top + 2];
      if (index < 0) {
        registers[~index] = position;
        registers[~index + 1] = bound;
      } else if (bound == NOT_A_RUN) {
        resumePosition = position;
        return index;
      } else if (resizeRun(steps, index, subject, position, bound)) {
        return steps[index].next;
      }
    }
    return -1;
  }

  /** Moves the end of a run towards {@code bound}, to where the step after it has a chance. */
  private boolean resizeRun(Step[] steps, int index, SearchedText subject, int end, int bound) {
    Step run = steps[index];
    Lookahead wanted = steps[run.next].lookahead;
    int position = end;
    do {
      if (position == bound) {
        return false;
      } else if (run.kind == Step.GREEDY_RUN) {
        position--;
      } else if (isMember(run, subject, position)) {
        spend(subject, 1);
        position++;
      } else {
        return false;
      }
    } while (!wanted.admits(peek(subject, position)));
    push(index, position, bound);
    resumePosition = position;
    return true;
  }

  private boolean isMember(Step step, SearchedText subject, int position) {
    return position < limit
        && step.set.contains(subject.charAt(position), position, subject.context);
  }

  private int peek(SearchedText subject, int position) {
    return position < limit ? subject.charAt(position) : Lookahead.END;
  }

  private void assign(int register, int first, int second) {
    // With no choice open, a failure ends the attempt, and nothing needs putting back.
    if (top > 0) {
      push(~register, registers[register], registers[register + 1]);
    }
    registers[register] = first;
    registers[register + 1] = second;
  }

  private void push(int first, int second, int third) {
    if (top == stack.length) {
      growStack();
    }
    stack[top] = first;
    stack[top + 1] = second;
    stack[top + 2] = third;
    top += FRAME;
  }

  private void growStack() {
    if (stack.length >= MAX_STACK) {
      stack = new int[INITIAL_STACK];
      throw Signals.error("Stack overflow in regexp matcher");
    }
    stack = Arrays.copyOf(stack, stack.length * 2);
  }

  private void spend(SearchedText subject, int amount) {
    work += amount;
    while (work >= WORK_PER_STEP) {
      work -= WORK_PER_STEP;
      subject.context.step();
    }
  }
}
