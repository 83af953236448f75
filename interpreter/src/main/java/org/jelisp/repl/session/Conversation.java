package org.jelisp.repl.session;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.builtins.load.SourceEvaluator;
import org.jelisp.builtins.printing.Output;
import org.jelisp.builtins.printing.VariableReadContext;
import org.jelisp.builtins.system.Shutdown;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.SourceMap.Source;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.TopLevel;
import org.jelisp.eval.host.Halt;
import org.jelisp.syntax.Input;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/** Evaluates entries one after another, and shows what comes of each. */
public final class Conversation {
  private final Interpreter lisp;
  private final Transcript transcript;
  private final Interrupts interrupts;
  private final Failures failures;
  private final TopLevel topLevel;
  private int nextLine = 1;
  private boolean over;

  public Conversation(Interpreter lisp, Transcript transcript) {
    this.lisp = lisp;
    this.transcript = transcript;
    this.interrupts = lisp.part(Interrupts.class);
    this.failures = new Failures(lisp, transcript);
    this.topLevel = new TopLevel(lisp, T);
    lisp.call("require", lisp.intern("jelisp-repl"));
  }

  /** Runs what comes before the first entry. An error in it ends the run unless a user is there. */
  public void prepare(Runnable preparation) {
    if (transcript.isOnTerminal()) {
      guard(null, preparation);
    } else {
      preparation.run();
    }
  }

  /** Carries out a command, or evaluates forms up to the first that fails. */
  public void enter(String entry) {
    String name = transcript.isOnTerminal() ? "<repl>" : "<stdin>";
    int firstLine = nextLine;
    nextLine += (int) entry.chars().filter(c -> c == '\n').count() + 1;
    Command command = Command.startOf(entry);
    if (command != null) {
      guard(null, () -> perform(command, Command.argumentOf(entry)));
    } else {
      Source source =
          new Source(name, entry, lisp.sources().add(name, entry, firstLine), firstLine);
      guard(source, () -> evaluate(source));
    }
  }

  /** Does what Ctrl-C does. Any thread may call this. */
  public void interrupt() {
    transcript.noteEchoedKey();
    interrupts.press();
  }

  /** Tells whether the user has asked to leave. */
  public boolean isOver() {
    return over;
  }

  public void end() {
    guard(null, () -> lisp.part(Shutdown.class).runHook());
  }

  private void guard(@Nullable Source entry, Runnable action) {
    lisp.part(Output.class).noteFreshLine();
    try {
      interrupts.allowDuring(action);
    } catch (Halt.OverBudget stopped) {
      failures.showHalt();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      failures.show(Exits.asSignal(failure), entry);
    }
    transcript.freshLine();
  }

  private void evaluate(Source source) {
    Reader reader =
        new Reader(
            lisp.part(VariableReadContext.class),
            new Input.OfString(source.text()),
            0,
            source.base());
    for (Object form = reader.next(); form != null; form = reader.next()) {
      begin();
      failures.noteRest(source.text(), reader.offset());
      Object value =
          lisp.part(SourceEvaluator.class)
              .evaluateForm(
                  form,
                  new Place(source, reader.formStart()),
                  topLevel,
                  part -> lisp.call("jelisp-repl--resetting", part));
      show(value);
      failures.noteRest("", 0);
    }
  }

  private void begin() {
    lisp.call("jelisp-repl--begin", (long) transcript.width());
  }

  private void show(Object value) {
    if (lisp.call("jelisp-repl--result", value) instanceof Cons result) {
      transcript.value(result.car.toString());
      if (result.cdr != NIL) {
        transcript.note("Cut short; (prin1 *) prints all of it.");
      }
    }
    transcript.freshLine();
    lisp.part(Output.class).noteFreshLine();
  }

  private void perform(Command command, String argument) {
    begin();
    switch (command) {
      case HELP -> {
        if (argument.isEmpty()) {
          lisp.host().print(Command.helpText());
        } else {
          lisp.call("jelisp-repl--describe", LispString.of(argument));
        }
      }
      case APROPOS -> lisp.call("apropos", LispString.of(argument));
      case BACKTRACE -> failures.showBacktrace();
      case QUIT -> over = true;
    }
  }
}
