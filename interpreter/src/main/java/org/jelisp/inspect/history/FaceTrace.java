package org.jelisp.inspect.history;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jelisp.custom.faces.Display;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Interceptor;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Follows a face. Its attributes are settled one by one, so several steps may win. */
final class FaceTrace extends Trace {
  private static final Display ASSUMED = Display.colorTerminal(1 << 24, true);

  /** The steps that gave attributes directly, which Emacs applies again when start-up ends. */
  private final List<LoadStep> direct = new ArrayList<>();

  private @Nullable LoadStep override;
  private boolean inCall;

  FaceTrace(Interpreter lisp, Symbol name, Set<String> aliases) {
    super(lisp, name, aliases, SettingKind.FACE);
    Interceptor interceptor = lisp.part(Interceptor.class);
    interceptor.surround("set-face-attribute", (given, call) -> observe(given, call, false));
    interceptor.surround("face-spec-set", (given, call) -> observe(given, call, true));
  }

  /** Marks the steps that win, and returns the attributes that the face ends up with. */
  Object conclude() {
    List<LoadStep> specs = new ArrayList<>();
    Stream.concat(Stream.ofNullable(override), layers().stream().map(this::stepOf))
        .filter(Objects::nonNull)
        .forEach(specs::add);
    Map<Object, Object> attributes = new LinkedHashMap<>();
    for (int i = direct.size() - 1; i >= 0; i--) {
      settle(direct.get(i), direct.get(i).value, attributes);
    }
    for (LoadStep step : specs) {
      step.dependsOnEditor = Forms.cells(step.value).stream().anyMatch(FaceTrace::isConditional);
      settle(step, chosen(step.value), attributes);
    }
    if (layers().isEmpty()) {
      settle(null, chosen(lisp.get(symbol(), lisp.intern("face-defface-spec"))), attributes);
    }
    ListBuilder list = new ListBuilder();
    attributes.forEach((key, value) -> list.addAll(Lists.of(key, value)));
    return list.build();
  }

  private Object observe(List<Object> arguments, Supplier<Object> call, boolean isSpec) {
    if (inCall || isLayering() || arguments.size() < 2 || !isSubject(arguments.get(0))) {
      return call.get();
    }
    Object type = isSpec && arguments.size() > 2 ? arguments.get(2) : NIL;
    if (!isSpec) {
      direct.add(addStep(Lists.copyOf(arguments.subList(2, arguments.size()))));
    } else if (type == NIL || type == lisp.intern("face-override-spec")) {
      override = addStep(arguments.get(1));
    }
    inCall = true;
    try {
      return call.get();
    } finally {
      inCall = false;
    }
  }

  private static void settle(
      @Nullable LoadStep step, Object given, Map<Object, Object> attributes) {
    List<Cons> cells = Forms.cells(given);
    List<String> won = new ArrayList<>();
    for (int i = 0; i + 1 < cells.size(); i += 2) {
      if (attributes.putIfAbsent(cells.get(i).car, cells.get(i + 1).car) == null) {
        won.add(Printer.princ(cells.get(i).car));
      }
    }
    if (step != null && !won.isEmpty()) {
      step.wins = true;
      if (won.size() < cells.size() / 2) {
        step.winsInPart = true;
        step.remarks.add("only for " + String.join(" ", won));
      }
    }
  }

  private static Object chosen(Object spec) {
    try {
      return Objects.requireNonNullElse(ASSUMED.choose(spec), NIL);
    } catch (LispSignal malformed) {
      return NIL;
    }
  }

  private static boolean isConditional(Cons clause) {
    return Lists.carSafe(clause.car) instanceof Cons;
  }
}
