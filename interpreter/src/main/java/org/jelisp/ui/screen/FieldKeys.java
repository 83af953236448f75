package org.jelisp.ui.screen;

import org.jelisp.ui.layout.Field;

/** The keys that edit text. What they delete by the word or the line can be put back elsewhere. */
final class FieldKeys {
  private String killed = "";

  /** Whether the last key killed text, which the next such key then adds to. */
  private boolean killing;

  /** Applies input to a field, and returns false if it means nothing there. */
  boolean apply(Input input, Field field) {
    String earlier = killing ? killed : "";
    killing = false;
    if (input instanceof Input.Typed typed) {
      field.insert(typed.text());
    } else if (input instanceof Input.Pasted pasted) {
      field.insert(pasted.text());
    } else if (input instanceof Input.Quoted quoted) {
      field.insertQuoted(quoted.character());
    } else {
      return input instanceof Key key && apply(key, field, earlier);
    }
    return true;
  }

  private boolean apply(Key key, Field field, String earlier) {
    switch (key) {
      case LEFT -> field.moveTo(field.previousCharacter());
      case RIGHT -> field.moveTo(field.nextCharacter());
      case WORD_LEFT -> field.moveTo(field.previousWord());
      case WORD_RIGHT -> field.moveTo(field.nextWord());
      case HOME -> field.moveTo(field.lineStart());
      case END -> field.moveTo(field.lineEnd());
      case BACKSPACE -> field.deleteTo(field.previousCharacter());
      case DELETE -> field.deleteTo(field.nextCharacter());
      case DELETE_WORD -> keep(field.deleteTo(field.previousWord()) + earlier);
      case DELETE_NEXT_WORD -> keep(earlier + field.deleteTo(field.nextWord()));
      case DELETE_TO_START -> keep(field.deleteTo(field.lineStart()) + earlier);
      case DELETE_TO_END ->
          keep(earlier + field.deleteTo(Math.max(field.lineEnd(), field.nextCharacter())));
      case YANK -> field.insert(killed);
      case NEW_LINE -> field.insert("\n");
      default -> {
        return false;
      }
    }
    return true;
  }

  private void keep(String text) {
    if (!text.isEmpty()) {
      killed = text;
      killing = true;
    }
  }
}
