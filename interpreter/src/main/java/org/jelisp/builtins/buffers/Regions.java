package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jelisp.builtins.strings.CaseTables;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.CaseMap;

/** Primitives that read, compare and rewrite regions. */
public final class Regions {
  private final Interpreter lisp;

  public Regions(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the accessible text of the current buffer. */
  @Primitive("buffer-string")
  LispString all() {
    Buffer buffer = lisp.currentBuffer();
    return buffer.substring(buffer.pointMin(), buffer.pointMax());
  }

  /** Return the text between START and END. */
  @Primitive("buffer-substring")
  LispString substring(Object start, Object end) {
    Region region = Region.in(lisp.currentBuffer(), start, end);
    return lisp.currentBuffer().substring(region.start(), region.end());
  }

  /** Return the text between START and END without its properties. */
  @Primitive("buffer-substring-no-properties")
  LispString plainSubstring(Object start, Object end) {
    Region region = Region.in(lisp.currentBuffer(), start, end);
    return lisp.currentBuffer().substringNoProperties(region.start(), region.end());
  }

  /**
   * Compare the text of BUFFER1 from START1 to END1 with that of BUFFER2 from START2 to END2.
   * Return 0 if they are equal, else one more than the length of their common start, negated if the
   * first sorts lower. Case is ignored if `case-fold-search' is non-nil.
   */
  @Primitive("compare-buffer-substrings")
  int compare(
      Object buffer1, Object start1, Object end1, Object buffer2, Object start2, Object end2) {
    Buffer left = bufferOrCurrent(buffer1);
    Buffer right = bufferOrCurrent(buffer2);
    Region a = Region.orWhole(left, start1, end1);
    Region b = Region.orWhole(right, start2, end2);
    boolean fold = lisp.valueOrNil(lisp.intern("case-fold-search")) != NIL;
    CaseMap cases = lisp.part(CaseTables.class).current();
    int shared = Math.min(a.length(), b.length());
    for (int i = 0; i < shared; i++) {
      int x = left.charAfter(a.start() + i);
      int y = right.charAfter(b.start() + i);
      int order = fold ? cases.fold(x) - cases.fold(y) : x - y;
      if (order != 0) {
        return Integer.signum(order) * (i + 1);
      }
    }
    return Integer.signum(a.length() - b.length()) * (shared + 1);
  }

  private Buffer bufferOrCurrent(Object bufferOrName) {
    return bufferOrName == NIL
        ? lisp.currentBuffer()
        : lisp.part(Buffers.class).requireLive(bufferOrName);
  }

  /**
   * Replace each FROMCHAR between START and END by TOCHAR. With NOUNDO, the change is not recorded
   * and leaves an unmodified buffer so.
   */
  @Primitive("subst-char-in-region")
  void substitute(Object start, Object end, int fromchar, int tochar, @Opt boolean noundo) {
    Buffer buffer = lisp.currentBuffer();
    Region region = Region.in(buffer, start, end);
    int[] characters = plainSubstring(start, end).toChars();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = characters[i] == fromchar ? tochar : characters[i];
    }
    if (!noundo) {
      overwriteChanged(region.start(), characters);
      return;
    }
    boolean modified = buffer.text().isModified();
    try (var unused = lisp.bind(lisp.intern("buffer-undo-list"), T)) {
      overwriteChanged(region.start(), characters);
    }
    buffer.text().setModified(modified);
  }

  /**
   * Replace the text between START and END by what FUNCTION returns for it. Properties and markers
   * stay in place.
   */
  @Primitive("buffer--convert-region")
  void convert(Object start, Object end, Object function) {
    Buffer buffer = lisp.currentBuffer();
    Region region = Region.in(buffer, start, end);
    LispString converted = LispString.from(lisp.call(function, plainSubstring(start, end)));
    int kept =
        converted.length() == region.length()
            ? region.length()
            : Math.max(0, Math.min(converted.length(), region.length()) - 1);
    overwriteChanged(region.start(), converted.substring(0, kept).toChars());
    lisp.part(Edits.class)
        .replace(
            region.start() + kept, region.end(), converted.substring(kept, converted.length()));
  }

  private void overwriteChanged(int start, int[] characters) {
    Buffer buffer = lisp.currentBuffer();
    Point.requireAccessible(buffer, start + characters.length);
    int first = 0;
    int last = characters.length;
    while (first < last && characters[first] == buffer.charAfter(start + first)) {
      first++;
    }
    while (first < last && characters[last - 1] == buffer.charAfter(start + last - 1)) {
      last--;
    }
    if (first < last) {
      lisp.part(Edits.class).overwrite(start + first, Arrays.copyOfRange(characters, first, last));
    }
  }

  /**
   * Exchange the text from START1 to END1 with that from START2 to END2. Point and markers move
   * with the text, unless LEAVE-MARKERS.
   */
  @Primitive("transpose-regions")
  void transpose(
      Object start1, Object end1, Object start2, Object end2, @Opt boolean leaveMarkers) {
    Buffer buffer = lisp.currentBuffer();
    Region one = Region.in(buffer, start1, end1);
    Region other = Region.in(buffer, start2, end2);
    boolean ordered = other.start() >= one.end();
    Region first = ordered ? one : other;
    Region second = ordered ? other : one;
    if (second.start() < first.end()) {
      throw Signals.error("Transposed regions overlap");
    }
    LispStringBuilder swapped = new LispStringBuilder();
    swapped.append(buffer.substring(second.start(), second.end()));
    swapped.append(buffer.substring(first.end(), second.start()));
    swapped.append(buffer.substring(first.start(), first.end()));
    IntUnaryOperator move =
        position -> leaveMarkers ? position : transposed(position, first, second);
    lisp.part(Edits.class).rearrange(first.start(), second.end(), swapped.build(), move);
  }

  private static int transposed(int position, Region first, Region second) {
    if (position < first.start() || position >= second.end()) {
      return position;
    }
    if (position < first.end()) {
      return position + second.end() - first.end();
    }
    return position < second.start()
        ? position + second.length() - first.length()
        : position - second.start() + first.start();
  }
}
