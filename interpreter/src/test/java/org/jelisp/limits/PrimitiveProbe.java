package org.jelisp.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jelisp.eval.host.Budget;
import org.jelisp.eval.host.Halt;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.Reader;

/**
 * Calls one primitive with awkward arguments, with no capabilities and a budget. Arguments chosen
 * blindly seldom pass the first type check, so most calls vary one that got a new kind of answer.
 */
final class PrimitiveProbe {
  private static final int MOST_OPTIONAL_ARGUMENTS = 9;
  private static final int MOST_REST_ARGUMENTS = 4;
  private static final int CALLS_PER_INTERPRETER = 100;
  private static final long STEPS = 20_000;
  private static final long NANOS = 1_000_000_000;
  private static final long NANOS_ASLEEP = 1_000_000;

  private final Subr.Spec primitive;
  private final Random random;
  private final Set<String> answers = new HashSet<>();
  private final List<List<String>> promising = new ArrayList<>();
  private final Map<String, String> faults = new TreeMap<>();
  private Interpreter lisp;

  PrimitiveProbe(Subr.Spec primitive, long seed) {
    this.primitive = primitive;
    this.random = new Random(seed + primitive.name().hashCode());
  }

  /** Returns each fault that it met, with the first call that led to it. */
  Map<String, String> run(int calls) {
    int useful = primitive.maxArgs() == 0 ? Math.min(calls, AwkwardValues.SCENES.size()) : calls;
    for (int i = 0; i < useful; i++) {
      if (i % CALLS_PER_INTERPRETER == 0) {
        lisp = Interpreters.create(Host.silent(Set.of()));
      }
      List<String> arguments = promising.isEmpty() || random.nextInt(5) == 0 ? fresh() : varied();
      String scene = pick(AwkwardValues.SCENES);
      if (answers.add(answer(scene, arguments))) {
        promising.add(arguments);
      }
    }
    return faults;
  }

  private List<String> fresh() {
    int spare =
        primitive.maxArgs() == Subr.MANY
            ? MOST_REST_ARGUMENTS
            : Math.min(MOST_OPTIONAL_ARGUMENTS, primitive.maxArgs() - primitive.minArgs());
    List<String> arguments = new ArrayList<>();
    for (int left = primitive.minArgs() + random.nextInt(spare + 1); left > 0; left--) {
      arguments.add(
          arguments.size() >= primitive.minArgs() && random.nextBoolean() ? "nil" : value());
    }
    return arguments;
  }

  private List<String> varied() {
    // Later ones got further, so they are favoured.
    int size = promising.size();
    List<String> arguments =
        new ArrayList<>(promising.get(Math.max(random.nextInt(size), random.nextInt(size))));
    int place = random.nextInt(arguments.size() + 1);
    if (place < arguments.size()) {
      arguments.set(place, value());
    } else if (place < primitive.maxArgs()) {
      arguments.add(value());
    } else if (place > 0) {
      arguments.set(random.nextInt(place), value());
    }
    return arguments;
  }

  private String value() {
    return random.nextInt(8) == 0
        ? "(list " + value() + " " + value() + ")"
        : pick(AwkwardValues.ALL);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Makes the call, and returns a summary of what came of it. */
  private String answer(String scene, List<String> arguments) {
    Object[] values;
    try {
      values = prepare(scene, arguments);
    } catch (LispSignal | Halt spoiled) {
      // An earlier call redefined something that the preparation needs.
      lisp = Interpreters.create(Host.silent(Set.of()));
      values = prepare(scene, arguments);
    }
    String call = "(" + primitive.name() + " " + String.join(" ", arguments) + ") after " + scene;
    try {
      Printer.print(call(values), briefly(), true);
      return "value for "
          + Arrays.stream(values).map(value -> value.getClass().getSimpleName()).toList();
    } catch (LispSignal signal) {
      Cons error = signal.error(lisp.obarray());
      if (signal.name().equals("internal-error")) {
        faults.putIfAbsent(Lists.car(error.cdr).toString().replaceFirst(":.* in ", " in "), call);
      }
      return signal.name() + (Lists.carSafe(error.cdr) instanceof Symbol test ? test.name() : "");
    } catch (Halt stopped) {
      return "halt";
    } catch (StackOverflowError endless) {
      // Whatever catches errors sees this as the Lisp error for endless recursion.
      return "recursion";
    } catch (RuntimeException | OutOfMemoryError failure) {
      faults.putIfAbsent(describe(failure), call);
      return "fault";
    }
  }

  private Object[] prepare(String scene, List<String> arguments) {
    lisp.budget().limit(STEPS, Budget.UNLIMITED);
    evaluate("(progn (set-buffer (generate-new-buffer \"scene\")) " + scene + ")");
    return arguments.stream().map(this::evaluate).toArray();
  }

  private Object evaluate(String source) {
    return lisp.eval(new Reader(lisp.obarray(), source, 0, 0).next());
  }

  private Object call(Object[] values) {
    lisp.budget().limit(STEPS, primitive.name().equals("sleep-for") ? NANOS_ASLEEP : NANOS);
    Symbol name = lisp.intern(primitive.name());
    return primitive.kind() == Subr.Kind.FUNCTION
        ? lisp.apply(name, values)
        : lisp.eval(new Cons(name, Lists.of(values)), Symbol.of(random.nextBoolean()));
  }

  private static PrintSettings briefly() {
    PrintSettings settings = new PrintSettings();
    settings.length = 5;
    settings.level = 3;
    return settings;
  }

  private static String describe(Throwable failure) {
    return failure.getClass().getSimpleName()
        + " in "
        + Arrays.stream(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.jelisp."))
            .limit(3)
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
            .toList();
  }
}
