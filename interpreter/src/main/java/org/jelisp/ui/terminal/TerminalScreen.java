package org.jelisp.ui.terminal;

import static org.jelisp.data.Symbol.NIL;

import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jelisp.builtins.system.Environment;
import org.jelisp.custom.faces.Display;
import org.jelisp.eval.Interpreter;
import org.jelisp.terminal.Terminals;
import org.jelisp.ui.screen.Screen;
import org.jline.terminal.Terminal;
import org.jline.utils.InfoCmp.Capability;

/** Shows a screen on the user's terminal, if there is one. */
public final class TerminalScreen {

  private static final int TRUE_COLORS = 1 << 24;

  private TerminalScreen() {}

  /** Runs the screen that is made for the terminal's display; returns false if there is none. */
  public static boolean run(Interpreter lisp, Function<Display, Screen> screens) {
    try (Terminals.Lease lease = lisp.part(Terminals.class).open()) {
      if (lease == null) {
        return false;
      }
      int colors = colors(lisp, lease.terminal());
      Screen screen = screens.apply(Display.colorTerminal(colors, isDark(lisp)));

      new Driver(
              lisp,
              lease.terminal(),
              screen,
              lisp.part(Environment.class).allowsColor() ? colors : 0)
          .run();
      return true;
    }
  }

  private static int colors(Interpreter lisp, Terminal terminal) {
    if (Set.of("truecolor", "24bit").contains(lisp.part(Environment.class).text("COLORTERM"))) {
      return TRUE_COLORS;
    }
    return Math.max(
        0, Objects.requireNonNullElse(terminal.getNumericCapability(Capability.max_colors), 0));
  }

  /** Believes `frame-background-mode', or else COLORFGBG, whose last number is the background. */
  private static boolean isDark(Interpreter lisp) {
    Object mode = lisp.valueOrNil(lisp.intern("frame-background-mode"));
    return mode != NIL
        ? mode != lisp.intern("light")
        : !lisp.part(Environment.class).text("COLORFGBG").matches(".*;(7|15)");
  }
}
