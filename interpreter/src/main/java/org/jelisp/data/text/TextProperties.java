package org.jelisp.data.text;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.lists.Plists;

/**
 * The property lists of a text, as runs of characters addressed from 0. The last run has no
 * properties and no end. Equal neighbours stay apart, as they do in Emacs's printed strings.
 *
 * <p>The runs lie in arrays with a gap at the latest change. Those after the gap store their start
 * less {@code shift}, so that an edit moves them all at once.
 */
public final class TextProperties {
  /** The characters from {@code start} up to {@code end}, which have the properties in a list. */
  public record Run(int start, int end, Object plist) {}

  private int[] starts = new int[4];
  private Object[] plists = {NIL, NIL, NIL, NIL};
  private int gapStart = 1;
  private int gapEnd = 4;
  private int shift;

  /** The run found last, which is most often the one wanted next. */
  private int recent;

  /** Returns the property list of one character; callers must not change it. */
  public Object at(int index) {
    return plist(find(index));
  }

  /** Returns where the run that holds a character starts. */
  public int runStart(int index) {
    return start(find(index));
  }

  /** Returns where the run that holds a character ends, or the greatest int for the last. */
  public int runEnd(int index) {
    return end(find(index));
  }

  /** Replaces all properties of a range. */
  public void set(int start, int end, Object plist) {
    if (start < end) {
      removeRuns(start, end);
      addRun(start, plist);
      joinBare();
    }
  }

  /** Returns the runs that cover a range, those without properties included. */
  public List<Run> runs(int start, int end) {
    List<Run> runs = new ArrayList<>();
    for (int run = find(start), from = start; from < end; run++) {
      int to = Math.min(end(run), end);
      runs.add(new Run(from, to, plist(run)));
      from = to;
    }
    return runs;
  }

  /**
   * Copies the properties of a range of {@code source} to the text from {@code target} on. Each
   * list comes out in reverse order, as it does from Emacs's string functions.
   */
  public void copy(TextProperties source, int start, int end, int target) {
    for (Run run : source.runs(start, end)) {
      set(run.start - start + target, run.end - start + target, Plists.reverse(run.plist));
    }
  }

  /** Like {@link #copy}, but keeps the order, as moving text to or from a buffer does. */
  public void graft(TextProperties source, int start, int end, int target) {
    for (Run run : source.runs(start, end)) {
      set(run.start - start + target, run.end - start + target, run.plist);
    }
  }

  public TextProperties slice(int start, int end) {
    TextProperties part = new TextProperties();
    part.copy(this, start, end, 0);
    return part;
  }

  /** Tells whether no character has a property. */
  public boolean isEmpty() {
    return count() == 1;
  }

  /** Makes room for new characters without properties. */
  public void insert(int index, int length) {
    moveGap(split(index));
    shift += length;
    addRun(index, NIL);
    joinBare();
  }

  /** Lengthens the run that holds the character at {@code index}. */
  public void stretch(int index, int length) {
    moveGap(find(index) + 1);
    shift += length;
  }

  /** Removes a range of characters. */
  public void delete(int start, int end) {
    int run = find(start);
    if (end < end(run)) {
      stretch(start, start - end);
    } else {
      removeRuns(start, end);
      shift -= end - start;
      joinBare();
    }
  }

  private int count() {
    return starts.length - (gapEnd - gapStart);
  }

  private int start(int run) {
    return run < gapStart ? starts[run] : starts[run + gapEnd - gapStart] + shift;
  }

  private int end(int run) {
    return run + 1 < count() ? start(run + 1) : Integer.MAX_VALUE;
  }

  private Object plist(int run) {
    return plists[run < gapStart ? run : run + gapEnd - gapStart];
  }

  private int find(int index) {
    if (recent >= count() || start(recent) > index || end(recent) <= index) {
      recent = search(index);
    }
    return recent;
  }

  private int search(int index) {
    int low = 0;
    for (int high = count() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (start(middle) <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Returns the run that starts at {@code index}, cutting one in two if need be. */
  private int split(int index) {
    int run = find(index);
    if (start(run) == index) {
      return run;
    }
    moveGap(run + 1);
    addRun(index, plist(run));
    return run + 1;
  }

  /** Drops the runs of a range, and leaves the gap in their place. */
  private void removeRuns(int start, int end) {
    int first = split(start);
    int after = split(end);
    moveGap(first);
    gapEnd += after - first;
  }

  /** Joins runs without properties on either side of the gap and just before it. */
  private void joinBare() {
    if (gapStart > 0
        && gapEnd < starts.length
        && plists[gapStart - 1] == NIL
        && plists[gapEnd] == NIL) {
      gapEnd++;
    }
    if (gapStart > 1 && plists[gapStart - 1] == NIL && plists[gapStart - 2] == NIL) {
      gapStart--;
    }
  }

  private void addRun(int start, Object plist) {
    if (gapStart == gapEnd) {
      int size = starts.length;
      int[] moreStarts = new int[size * 2];
      Object[] morePlists = new Object[size * 2];
      System.arraycopy(starts, 0, moreStarts, 0, gapStart);
      System.arraycopy(plists, 0, morePlists, 0, gapStart);
      System.arraycopy(starts, gapEnd, moreStarts, gapEnd + size, size - gapEnd);
      System.arraycopy(plists, gapEnd, morePlists, gapEnd + size, size - gapEnd);
      starts = moreStarts;
      plists = morePlists;
      gapEnd += size;
    }
    starts[gapStart] = start;
    plists[gapStart++] = plist;
  }

  private void moveGap(int run) {
    while (gapStart > run) {
      starts[--gapEnd] = starts[--gapStart] - shift;
      plists[gapEnd] = plists[gapStart];
    }
    while (gapStart < run) {
      starts[gapStart] = starts[gapEnd] + shift;
      plists[gapStart++] = plists[gapEnd++];
    }
  }
}
