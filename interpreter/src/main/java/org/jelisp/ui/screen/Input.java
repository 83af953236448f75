package org.jelisp.ui.screen;

/** Something that the user did. */
public sealed interface Input
    permits Key, Input.Typed, Input.Chord, Input.Quoted, Input.Pasted, Input.Click, Input.Wheel {
  /** One character from the keyboard. */
  record Typed(String text) implements Input {}

  /** A control character, or any character with Meta, before {@link Keymap} gives it a meaning. */
  record Chord(int character, boolean meta) implements Input {}

  /** A character that followed the quoting key. */
  record Quoted(int character) implements Input {}

  /** Text that goes into a field, and is never taken for commands. */
  record Pasted(String text) implements Input {}

  /** A press of the first mouse button; the top left corner is 0, 0. */
  record Click(int row, int column) implements Input {}

  /** A turn of the mouse wheel, by that many rows down. */
  record Wheel(int rows) implements Input {}
}
