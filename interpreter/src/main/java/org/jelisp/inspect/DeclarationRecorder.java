package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Interceptor.Call;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/**
 * Notes options, faces, groups and aliases, and has an option declared even if parts of it fail.
 */
final class DeclarationRecorder implements Recorder {
  private static final int KEYWORDS_START = 3;

  private final RecordingRunner runner;
  private final Interpreter lisp;
  private final Inspection facts;
  private Set<String> droppedKeywords = Set.of();

  private DeclarationRecorder(RecordingRunner runner) {
    this.runner = runner;
    this.lisp = runner.lisp;
    this.facts = runner.facts;
  }

  static void install(RecordingRunner runner) {
    var recorder = new DeclarationRecorder(runner);
    runner.add(recorder);
    runner.observe("custom-declare-variable", recorder::option);
    runner.observe("custom-declare-face", recorder::face);
    runner.observe("custom-declare-group", recorder::group);
    runner.observe("custom-add-to-group", recorder::addToGroup);
    runner.observe("defvaralias", recorder::alias);
  }

  @Override
  public void around(Run run, Runnable evaluation) {
    evaluation.run();
    Object code = run.form.code();
    if (run.topLevel
        && Forms.head(code).equals("defcustom")
        && facts.isSkipped(run.form)
        && Forms.operand(code, 0) instanceof Symbol name
        && facts.option(name) == null) {
      declareWithoutFailingKeywords(code);
    }
  }

  /**
   * The values of keywords are computed before the declaration begins, so one of them can sink it.
   */
  private void declareWithoutFailingKeywords(Object defcustom) {
    List<Object> operands = Forms.operands(defcustom);
    List<Object> kept =
        new ArrayList<>(operands.subList(0, Math.min(KEYWORDS_START, operands.size())));
    Set<String> dropped = new HashSet<>();
    for (int i = KEYWORDS_START; i + 1 < operands.size(); i += 2) {
      if (runner.tryToEvaluate(operands.get(i + 1)) == null) {
        dropped.add(Printer.princ(operands.get(i)));
      } else {
        kept.addAll(operands.subList(i, i + 2));
      }
    }
    droppedKeywords = dropped;
    try {
      runner.tryToEvaluate(new Cons(Lists.car(defcustom), Lists.copyOf(kept)));
    } finally {
      droppedKeywords = Set.of();
    }
  }

  private Object option(TopForm form, Call call) {
    if (!(call.argument(0) instanceof Symbol name)
        || name.has(Symbol.CONSTANT)
        || Forms.isKeyword(call.argument(2))) {
      return call.proceed();
    }
    Object impliedGroup = lisp.call("custom-current-group");
    boolean hadSetting = hasValue(name) || lisp.get(name, lisp.intern("saved-value")) != NIL;
    boolean[] finished = {false};
    long mark = facts.guesses().mark();
    runner.attempt(
        form,
        () -> {
          call.proceed();
          finished[0] = true;
        });

    List<Object> keywords = call.argumentsFrom(KEYWORDS_START);
    boolean storedAsIs =
        !hadSetting
            && !keywords.contains(lisp.intern(":set"))
            && !keywords.contains(lisp.intern(":initialize"));
    boolean guessed = facts.guesses().affect(call.argument(1), mark);
    Object standard =
        storedAsIs && finished[0] && !guessed
            ? lisp.variables().findDefault(name)
            : runner.tryToEvaluate(call.argument(1));
    boolean leftVoid =
        finished[0]
            && !guessed
            && !hasValue(name)
            && lisp.valueOrNil(lisp.intern("custom-dont-initialize")) == NIL;
    if (!finished[0]) {
      storeWithoutSetter(name, standard);
    }
    if (standard == null) {
      noteUnknownDefault(form, name, hadSetting);
    }
    var option =
        new Declared.Option(
            form,
            name,
            doc(call),
            keywords,
            impliedGroup,
            standard,
            call.argument(1),
            leftVoid,
            droppedKeywords);
    facts.declarations.add(option);
    facts.options.put(name, option);
    return name;
  }

  /**
   * A setter that needs the editor says nothing against the value, and later forms may need that.
   */
  private void storeWithoutSetter(Symbol name, @Nullable Object standard) {
    if (!hasValue(name)) {
      Object value =
          lisp.get(name, lisp.intern("saved-value")) instanceof Cons saved
              ? runner.tryToEvaluate(saved.car)
              : standard;
      if (value != null) {
        lisp.variables().setDefault(name, value);
      }
    }
  }

  private void noteUnknownDefault(TopForm form, Symbol name, boolean hadSetting) {
    facts.skip(new Inspection.Skip(form, "Its default depends on the editor", null));
    if (!hadSetting) {
      lisp.variables().setDefault(name, null);
      runner.editor.noteUnset(name);
    }
  }

  private boolean hasValue(Symbol name) {
    return lisp.variables().findDefault(name) != null;
  }

  private Object face(TopForm form, Call call) {
    if (!(call.argument(0) instanceof Symbol name)) {
      return call.proceed();
    }
    facts.faces.add(
        new Declared.Face(
            form,
            name,
            doc(call),
            call.argumentsFrom(KEYWORDS_START),
            lisp.call("custom-current-group"),
            call.argument(1)));
    runner.attempt(form, call::proceed);
    return name;
  }

  private Object group(TopForm form, Call call) {
    if (call.argument(0) instanceof Symbol name) {
      facts.groups.add(
          new Declared.Group(form, name, doc(call), call.argumentsFrom(KEYWORDS_START)));
    }
    return call.proceed();
  }

  private Object addToGroup(TopForm form, Call call) {
    facts.extendedGroups.add(Symbol.from(call.argument(0)));
    return call.proceed();
  }

  private Object alias(TopForm form, Call call) {
    boolean isNew = call.argument(0) instanceof Symbol alias && !alias.has(Symbol.ALIAS);
    Object result = call.proceed();
    if (isNew && call.argument(1) instanceof Symbol target && facts.option(target) != null) {
      facts.aliases.add(new Inspection.Alias(form, Symbol.from(call.argument(0)), target));
    }
    return result;
  }

  private static String doc(Call call) {
    return call.argument(2) instanceof LispString doc ? doc.toString() : "";
  }
}
