package org.jelisp.builtins.load;

import static org.jelisp.data.Symbol.NIL;

import java.util.function.UnaryOperator;
import org.jelisp.builtins.files.FileVariables;
import org.jelisp.builtins.printing.VariableReadContext;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.SourceMap.Source;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Instrumentation;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.TopLevel;
import org.jelisp.eval.macros.Macros;
import org.jelisp.syntax.Input;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/** Reads source text and evaluates its top-level forms one by one. */
public final class SourceEvaluator {
  private static final String SHORTHANDS = "read-symbol-shorthands";

  private final Interpreter lisp;
  private @Nullable FormRunner runner;
  private @Nullable Place currentForm;

  public SourceEvaluator(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Has the forms of all source files go through {@code runner}; null is the strict way again. */
  public void setRunner(@Nullable FormRunner runner) {
    this.runner = runner;
  }

  /** Returns where the top-level form that is being loaded begins, if there is one. */
  public @Nullable Place currentForm() {
    return currentForm;
  }

  /** Return t if the first line of the source TEXT asks for lexical binding. */
  @Primitive("load--lexical-p")
  static boolean isLexical(String text) {
    return FileVariables.isLexical(text);
  }

  /**
   * Evaluate the forms of TEXT, known as NAME. LEXICAL is as for `eval'; PRINTER gets each value.
   */
  @Primitive("load--evaluate")
  void evaluate(String name, String text, Object lexical, Object printer) {
    evaluate(name, text, 0, false, lexical, printer);
  }

  void evaluateOne(String name, String text, int offset, Object lexical) {
    evaluate(name, text, offset, true, lexical, NIL);
  }

  private void evaluate(
      String name, String text, int offset, boolean onlyOne, Object lexical, Object printer) {
    Source source = new Source(name, text, lisp.sources().add(name, text));
    Reader reader =
        new Reader(
            lisp.part(VariableReadContext.class), new Input.OfString(text), offset, source.base());
    TopLevel topLevel = new TopLevel(lisp, lexical);
    Place outer = currentForm;
    try (var unused = lisp.bind(lisp.intern(SHORTHANDS), shorthands(text))) {
      for (Object form = reader.next(); form != null; form = onlyOne ? null : reader.next()) {
        Place place = new Place(source, reader.formStart());
        currentForm = place;
        Evaluation evaluation = new Evaluation(form, place, topLevel, printer, null);
        if (runner == null) {
          evaluation.run();
        } else {
          runner.run(form, place, evaluation);
        }
      }
    } finally {
      currentForm = outer;
    }
  }

  /**
   * Evaluates one form that begins at {@code place} as loading would, and returns its value. {@code
   * rewrite} may replace it, or each part of a `progn', once its outermost macro is expanded.
   */
  public Object evaluateForm(
      Object form, Place place, TopLevel topLevel, UnaryOperator<Object> rewrite) {
    Place outer = currentForm;
    currentForm = place;
    try {
      return new Evaluation(form, place, topLevel, NIL, rewrite).value();
    } finally {
      currentForm = outer;
    }
  }

  private Object shorthands(String text) {
    String value = FileVariables.formInBlock(text, SHORTHANDS);
    return value == null ? NIL : new Reader(lisp.obarray(), value, 0, 0).nextRequired();
  }

  private final class Evaluation implements Runnable {
    private final Object form;
    private final int position;
    private final TopLevel topLevel;
    private final Object printer;
    private final @Nullable UnaryOperator<Object> rewrite;

    Evaluation(
        Object form,
        Place place,
        TopLevel topLevel,
        Object printer,
        @Nullable UnaryOperator<Object> rewrite) {
      this.rewrite = rewrite;
      this.form = form;
      this.position = place.source().base() == 0 ? 0 : place.source().base() + place.offset();
      this.topLevel = topLevel;
      this.printer = printer;
    }

    @Override
    public void run() {
      value();
    }

    Object value() {
      try {
        Object value = expandAndEvaluate(form);
        if (printer != NIL) {
          lisp.call(printer, value);
        }
        return value;
      } catch (LispSignal | StackOverflowError | OutOfMemoryError failure) {
        throw Exits.asSignal(failure).at(position);
      }
    }

    /** Expands macros first, so that a function keeps the meaning that they have now. */
    private Object expandAndEvaluate(Object original) {
      Object head = Macros.located(lisp.macros().expand(original, NIL), original);
      if (!(head instanceof Cons call && call.car == lisp.names().progn)) {
        return topLevel.eval(expandAll(rewrite == null ? head : rewrite.apply(head)));
      }
      // One part may define a macro that the next one uses.
      Object value = NIL;
      for (Object part : Lists.elements(call.cdr)) {
        value = evaluatePart(Macros.located(part, call));
      }
      return value;
    }

    private Object evaluatePart(Object part) {
      Instrumentation tool = lisp.instrumentation();
      return tool != null && part instanceof Cons code && code.position != 0
          ? tool.statement(code, code.position).run(() -> expandAndEvaluate(code))
          : expandAndEvaluate(part);
    }

    private Object expandAll(Object code) {
      try (var caught = lisp.handlers().catchInJava()) {
        return lisp.macros().expandAll(code, NIL);
      } catch (LispSignal failure) {
        if (!failure.isA(lisp.names().error, lisp.obarray())) {
          throw failure;
        }
        // The code may never reach the bad macro call; if it does, the error comes again.
        if (runner == null) {
          lisp.call(
              "message",
              LispString.of("Eager macro-expansion failure: %S"),
              failure.error(lisp.obarray()));
        }
        return code;
      }
    }
  }
}
