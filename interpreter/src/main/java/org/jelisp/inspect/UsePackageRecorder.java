package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspection.GivenValue;
import org.jelisp.inspect.Inspection.Mention;

/**
 * Notes the {@code :custom} settings of {@code use-package} forms. They are taken from the source,
 * so the macro itself need not be at hand.
 */
final class UsePackageRecorder implements Recorder {
  private final RecordingRunner runner;
  private final Interpreter lisp;

  UsePackageRecorder(RecordingRunner runner) {
    this.runner = runner;
    this.lisp = runner.lisp;
  }

  @Override
  public void around(Run run, Runnable evaluation) {
    evaluation.run();
    for (Object statement : run.statements()) {
      if (Forms.head(statement).equals("use-package")) {
        recordSettings(run, statement);
      }
    }
  }

  private void recordSettings(Run run, Object declaration) {
    Map<String, List<Object>> sections = sections(declaration);
    List<Object> settings = sections.get(":custom");
    if (settings == null || !isEnabled(sections)) {
      return;
    }
    loadPackage(Forms.operand(declaration, 0), sections.getOrDefault(":load-path", List.of()));
    boolean conditional = Stream.of(":if", ":when", ":unless").anyMatch(sections::containsKey);
    for (Object entry : entries(settings)) {
      if (Lists.carSafe(entry) instanceof Symbol option && !Forms.operands(entry).isEmpty()) {
        Object expression = Forms.operand(entry, 0);
        runner.facts.givenValues.add(
            new GivenValue(run.form(), option, runner.tryToEvaluate(expression), expression));
        if (run.topLevel() && !conditional) {
          runner.facts.mentions.add(new Mention(run.form(), option));
        }
      }
    }
  }

  /** Returns the forms after each keyword. */
  private static Map<String, List<Object>> sections(Object declaration) {
    Map<String, List<Object>> sections = new HashMap<>();
    List<Object> current = new ArrayList<>();
    for (Object operand : Forms.operands(declaration)) {
      if (operand instanceof Symbol keyword && keyword.isKeyword()) {
        current = sections.computeIfAbsent(keyword.name(), name -> new ArrayList<>());
      } else {
        current.add(operand);
      }
    }
    return sections;
  }

  /** Settings may stand one by one, or together in a list. */
  private static List<Object> entries(List<Object> settings) {
    List<Object> entries = new ArrayList<>();
    for (Object setting : settings) {
      List<Object> several =
          Lists.carSafe(setting) instanceof Cons ? Forms.properList(setting) : null;
      entries.addAll(several == null ? List.of(setting) : several);
    }
    return entries;
  }

  /** A condition that cannot be evaluated here may well hold in the editor. */
  private boolean isEnabled(Map<String, List<Object>> sections) {
    List<Object> disabled = sections.get(":disabled");
    return (disabled == null || disabled.contains(NIL))
        && Stream.of(":if", ":when")
            .flatMap(keyword -> sections.getOrDefault(keyword, List.of()).stream())
            .noneMatch(test -> runner.tryToEvaluate(test) == NIL)
        && sections.getOrDefault(":unless", List.of()).stream()
            .map(runner::tryToEvaluate)
            .allMatch(value -> value == null || value == NIL);
  }

  /** The types are in the package, even if its loading is put off in the editor. */
  private void loadPackage(Object name, List<Object> directories) {
    Symbol loadPath = lisp.intern("load-path");
    Object path = lisp.valueOrNil(loadPath);
    for (Object directory : directories) {
      if (directory instanceof LispString) {
        path =
            new Cons(
                lisp.call(
                    "expand-file-name",
                    directory,
                    lisp.valueOrNil(lisp.intern("user-emacs-directory"))),
                path);
      }
    }
    try (var unused = lisp.bind(loadPath, path)) {
      runner.tryToEvaluate(
          Lists.of(lisp.intern("require"), Lists.of(lisp.intern("quote"), name), NIL, T));
    }
  }
}
