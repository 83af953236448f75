package org.jelisp.export.options;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.TopForm;

/**
 * Tells whether code may ask the machine something, itself or through the variables, functions and
 * macros of the inspected files. It goes by the source, so that the answer is the same everywhere.
 */
final class MachineInfluence {
  /** The names in a form, the {@code order}th to run, that defines or changes some symbol. */
  private record Cause(int order, Set<Symbol> names) {}

  private static final Set<String> VARIABLE_DEFINERS =
      Set.of("defvar", "defvar-local", "defconst", "defcustom");
  private static final Set<String> ASSIGNERS =
      Set.of(
          "set", "setq", "setq-default", "set-default", "setf", "push", "add-to-list", "puthash");
  private static final List<String> MACHINE_NAMES = readNames();

  private final Map<TopForm, Integer> orders = new HashMap<>();
  private final Map<Symbol, List<Cause>> causes = new HashMap<>();

  MachineInfluence(Inspection facts) {
    for (TopForm form : facts.forms()) {
      int order = orders.size();
      orders.put(form, order);
      Forms.statements(List.of(form.code())).forEach(statement -> note(statement, order));
    }
  }

  /**
   * Tells whether the value of {@code code}, computed in {@code form}, may depend on the machine.
   */
  boolean reaches(Object code, TopForm form) {
    int order = orders.getOrDefault(form, orders.size());
    Set<Symbol> seen = namesIn(parts(code, true));
    Deque<Symbol> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Symbol name = pending.pop();
      if (isMachineName(name.name())) {
        return true;
      }
      causes.getOrDefault(name, List.of()).stream()
          .filter(cause -> cause.order() <= order)
          .flatMap(cause -> cause.names().stream())
          .filter(seen::add)
          .forEach(pending::add);
    }
    return false;
  }

  private void note(Object statement, int order) {
    if (VARIABLE_DEFINERS.contains(Forms.head(statement))) {
      Set<Symbol> names = namesIn(parts(Forms.operand(statement, 1), true));
      add(Forms.operand(statement, 0), new Cause(order, names));
      return;
    }
    List<Object> parts = parts(statement, false);
    Cause cause = new Cause(order, namesIn(parts));
    Set<Object> affected = new HashSet<>();
    for (Object part : parts) {
      if (isDefinition(part)) {
        affected.add(Forms.unquote(Forms.operand(part, 0)));
      } else if (ASSIGNERS.contains(Forms.head(part))) {
        Forms.operands(part).stream()
            .map(Forms::unquote)
            .filter(MachineInfluence::isVariable)
            .forEach(affected::add);
      }
    }
    if (!isDefinition(statement)) {
      // Any call at top level may change the variables that it names.
      cause.names().stream().filter(MachineInfluence::isVariable).forEach(affected::add);
    }
    affected.forEach(target -> add(target, cause));
  }

  private void add(Object target, Cause cause) {
    if (target instanceof Symbol name && !name.isShared()) {
      causes.computeIfAbsent(name, key -> new ArrayList<>()).add(cause);
    }
  }

  private static boolean isDefinition(Object form) {
    String head = Forms.head(form);
    return head.startsWith("def") || head.startsWith("cl-def") || head.equals("fset");
  }

  private static boolean isVariable(Object part) {
    return part instanceof Symbol name && name.has(Symbol.SPECIAL) && !name.has(Symbol.CONSTANT);
  }

  /** Returns all that is in some code; with {@code skipData}, not what is in its quoted lists. */
  private static List<Object> parts(Object code, boolean skipData) {
    List<Object> parts = new ArrayList<>(List.of(code));
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < parts.size(); i++) {
      Object part = parts.get(i);
      if (part instanceof LispVector vector && seen.add(vector)) {
        parts.addAll(Arrays.asList(vector.items));
      } else if (part instanceof Cons cell && seen.add(cell) && !(skipData && isQuotedList(cell))) {
        parts.add(cell.car);
        parts.add(cell.cdr);
      }
    }
    return parts;
  }

  private static boolean isQuotedList(Cons form) {
    return Forms.head(form).equals("quote") && Forms.operand(form, 0) instanceof Cons;
  }

  private static Set<Symbol> namesIn(List<Object> parts) {
    Set<Symbol> names = new HashSet<>();
    parts.stream().filter(Symbol.class::isInstance).map(Symbol::from).forEach(names::add);
    return names;
  }

  private static boolean isMachineName(String name) {
    return MACHINE_NAMES.stream()
        .anyMatch(
            known ->
                known.endsWith("*")
                    ? name.regionMatches(0, known, 0, known.length() - 1)
                    : name.equals(known));
  }

  private static List<String> readNames() {
    try (InputStream list =
        Objects.requireNonNull(MachineInfluence.class.getResourceAsStream("machine-names.txt"))) {
      return new String(list.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> Arrays.stream(line.split(" ")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
