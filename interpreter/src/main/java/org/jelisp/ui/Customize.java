package org.jelisp.ui;

import java.util.function.Consumer;
import org.jelisp.custom.faces.Display;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Capability;
import org.jelisp.ui.pages.Visit;
import org.jelisp.ui.pages.Workplace;
import org.jelisp.ui.screen.Screen;
import org.jelisp.ui.terminal.TerminalScreen;

/** Opens the Customize screen, or prints its text where there is no terminal. */
public final class Customize {
  private static final Display USUAL_DISPLAY = Display.colorTerminal(256, true);

  private final Interpreter lisp;
  private final Workplace workplace;

  public Customize(Interpreter lisp, Workplace workplace) {
    this.lisp = lisp;
    this.workplace = workplace;
  }

  /** Starts at the page that {@code opening} opens, with a notice unless that is empty. */
  public void show(Consumer<Visit> opening, String notice) {
    // A program that embeds the interpreter keeps its terminal, and need not have JLine.
    if (!lisp.host().allows(Capability.TERMINAL)
        || !TerminalScreen.run(lisp, display -> screen(opening, notice, display))) {
      lisp.host().print(screen(opening, notice, USUAL_DISPLAY).text());
    }
  }

  private Screen screen(Consumer<Visit> opening, String notice, Display display) {
    Visit visit = new Visit(lisp, workplace, display);
    visit.confine(() -> opening.accept(visit));
    Screen screen = new Screen(visit);
    screen.tell(notice);
    return screen;
  }
}
