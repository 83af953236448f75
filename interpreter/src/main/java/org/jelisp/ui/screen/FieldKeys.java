package org.jelisp.ui.screen;

import org.jelisp.ui.layout.Field;

/** The keys that edit text. */
final class FieldKeys {
  private FieldKeys() {}

  /** Applies input to a field, and returns false if it means nothing there. */
  static boolean apply(Input input, Field field) {
    if (input instanceof Input.Typed typed) {
      field.insert(typed.text());
      return true;
    } else if (input instanceof Input.Pasted pasted) {
      field.insert(pasted.text());
      return true;
    }
    return input instanceof Key key && apply(key, field);
  }

  private static boolean apply(Key key, Field field) {
    switch (key) {
      case LEFT -> field.moveTo(field.previousCharacter());
      case RIGHT -> field.moveTo(field.nextCharacter());
      case WORD_LEFT -> field.moveTo(field.previousWord());
      case WORD_RIGHT -> field.moveTo(field.nextWord());
      case HOME -> field.moveTo(field.lineStart());
      case END -> field.moveTo(field.lineEnd());
      case BACKSPACE -> field.deleteTo(field.previousCharacter());
      case DELETE -> field.deleteTo(field.nextCharacter());
      case DELETE_WORD -> field.deleteTo(field.previousWord());
      case DELETE_TO_START -> field.deleteTo(field.lineStart());
      case DELETE_TO_END -> field.deleteTo(Math.max(field.lineEnd(), field.nextCharacter()));
      case NEW_LINE -> field.insert("\n");
      default -> {
        return false;
      }
    }
    return true;
  }
}
