package org.jelisp.ui.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the action of a button may ask of the screen. */
public interface Dialogs {
  /** An entry of a menu; one with no action is shown but cannot be picked. */
  record Item(String label, Look look, @Nullable Runnable action) {
    public static Item of(String label, Runnable action) {
      return new Item(label, Look.PLAIN, action);
    }

    public static Item when(boolean enabled, String label, Runnable action) {
      return enabled ? of(label, action) : new Item(label, Look.QUIET, null);
    }
  }

  /** Opens a menu at its first item from {@code preferred} on that can be picked. */
  void choose(String title, List<Item> items, int preferred);

  /** Shows a message until the next key. */
  void say(String message, Look look);

  /** Tells how to take back the edit that is being made. */
  void undoable(Runnable undo);

  /** Gives the focus to the control with that identity, in a section of the page that is open. */
  void focus(Section section, Object identity);

  /** Gives the focus to the control with that identity, in the section that has the focus. */
  void focus(Object identity);

  /** Gives the focus to the control that follows the one with that identity. */
  void focusAfter(Object identity);
}
