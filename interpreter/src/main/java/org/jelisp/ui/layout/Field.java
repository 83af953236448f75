package org.jelisp.ui.layout;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Text that is being edited, with its cursor. */
public final class Field implements Control {
  /** A text that the field could be completed to, and how to draw it as a sample. */
  public record Completion(String text, Look look) {}

  private final String hint;
  private final @Nullable Function<String, List<Completion>> completer;
  private final IntFunction<String> quoting;
  private String text;
  private int cursor;

  public Field(String text, String hint, @Nullable Function<String, List<Completion>> completer) {
    this(text, hint, completer, Character::toString);
  }

  /** {@code quoting} gives the text for a key that is typed after the quoting key. */
  public Field(
      String text,
      String hint,
      @Nullable Function<String, List<Completion>> completer,
      IntFunction<String> quoting) {
    this.quoting = quoting;
    this.text = text;
    this.hint = hint;
    this.completer = completer;
    this.cursor = text.contains("\n") ? 0 : text.length();
  }

  @Override
  public Object identity() {
    return this;
  }

  @Override
  public String hint() {
    return hint;
  }

  public String text() {
    return text;
  }

  public int cursor() {
    return cursor;
  }

  public boolean canComplete() {
    return completer != null;
  }

  public List<Completion> completions() {
    return completer == null ? List.of() : completer.apply(text);
  }

  public void replace(String replacement) {
    text = replacement;
    cursor = text.length();
  }

  public void insert(String inserted) {
    text = text.substring(0, cursor) + inserted + text.substring(cursor);
    cursor += inserted.length();
  }

  public void insertQuoted(int character) {
    insert(quoting.apply(character));
  }

  public void moveTo(int offset) {
    cursor = offset;
  }

  /** Deletes what is between the cursor and an offset, and returns it. */
  public String deleteTo(int offset) {
    int start = Math.min(cursor, offset);
    String deleted = text.substring(start, Math.max(cursor, offset));
    text = text.substring(0, start) + text.substring(start + deleted.length());
    cursor = start;
    return deleted;
  }

  public int previousCharacter() {
    return cursor == 0 ? 0 : text.offsetByCodePoints(cursor, -1);
  }

  public int nextCharacter() {
    return cursor == text.length() ? cursor : text.offsetByCodePoints(cursor, 1);
  }

  public int previousWord() {
    int offset = previousCharacter();
    while (offset > 0
        && !(isInWord(text.codePointAt(offset)) && !isInWord(text.codePointBefore(offset)))) {
      offset = text.offsetByCodePoints(offset, -1);
    }
    return offset;
  }

  public int nextWord() {
    int offset = nextCharacter();
    while (offset < text.length()
        && !(isInWord(text.codePointBefore(offset)) && !isInWord(text.codePointAt(offset)))) {
      offset = text.offsetByCodePoints(offset, 1);
    }
    return offset;
  }

  public int lineStart() {
    return text.lastIndexOf('\n', cursor - 1) + 1;
  }

  public int lineEnd() {
    int newline = text.indexOf('\n', cursor);
    return newline < 0 ? text.length() : newline;
  }

  private static boolean isInWord(int character) {
    return Character.isLetterOrDigit(character);
  }
}
