package org.jelisp.ui.pages;

import java.util.List;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.state.Setting;

/** What the screen works with, which depends on whether a command or Lisp code has opened it. */
public interface Workplace {
  /** Returns the custom file, or signals that it may not be written. */
  CustomFile file();

  /** Runs work that may call setters and matchers. */
  void confine(Runnable work);

  /**
   * Tells whether what was set before the screen opened is the user's doing, as in the REPL, and
   * not that of loaded files. [Save] then takes it in.
   */
  boolean isInteractive();

  default Reserve reserve() {
    return Reserve.NONE;
  }

  /** Returns what will keep settings that have just been saved from taking effect. */
  default List<String> warningsAfterSaving(List<Setting> saved) {
    return List.of();
  }
}
