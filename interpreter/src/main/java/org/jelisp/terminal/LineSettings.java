package org.jelisp.terminal;

import org.jline.nativ.CLibrary;
import org.jspecify.annotations.Nullable;

/** The exact settings of the terminal on standard input: JLine restores all but the line speed. */
final class LineSettings {
  private static final int STANDARD_INPUT = 0;

  private CLibrary.@Nullable Termios saved;

  void save() {
    try {
      CLibrary.Termios settings = new CLibrary.Termios();
      saved = CLibrary.tcgetattr(STANDARD_INPUT, settings) == 0 ? settings : null;
    } catch (LinkageError | RuntimeException noNativeLibrary) {
      // JLine then runs stty, which leaves the speed alone.
      saved = null;
    }
  }

  /** Tells whether the terminal that {@link #save} found has gone away since. */
  boolean hasHungUp() {
    return saved != null && CLibrary.tcgetattr(STANDARD_INPUT, new CLibrary.Termios()) != 0;
  }

  void restore() {
    if (saved != null) {
      CLibrary.tcsetattr(STANDARD_INPUT, CLibrary.TCSANOW, saved);
    }
  }
}
