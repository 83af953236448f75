package org.jelisp.check.faces;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.declarations.Spots;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Constants;
import org.jspecify.annotations.Nullable;

/**
 * A spec or some attributes that the code gives to a face.
 *
 * @param whole whether it replaces all that the face had
 * @param computed whether its values come from running the code, and not from reading it
 * @param where finds the car of one of its conses in the source
 */
record FaceUse(
    TopForm form,
    Object face,
    FaceFlaws flaws,
    boolean whole,
    boolean computed,
    Function<Cons, Written> where) {
  private static final String[] CALLS = {
    "set-face-attribute",
    "face-spec-set",
    "custom-set-faces",
    "custom-theme-set-faces",
    "set-face-foreground",
    "set-face-background",
    "set-face-underline",
    "set-face-inverse-video",
    "set-face-extend",
    "face-remap-add-relative",
    "face-remap-set-base",
    "defface"
  };

  /** Returns the declarations of faces, and then the changes. */
  static List<FaceUse> allIn(Evidence evidence) {
    List<FaceUse> uses = new ArrayList<>();
    for (Declared.Face face : evidence.facts.faces()) {
      var flaws = new FaceFlaws(evidence, face.name());
      Cons holder = new Cons(face.spec(), NIL);
      flaws.inSpec(holder);
      uses.add(
          new FaceUse(
              face.form(),
              face.name(),
              flaws,
              true,
              true,
              cell ->
                  cell.position == 0
                      ? Spots.standard(face).find(cell.car)
                      : face.form().written().carOf(cell)));
    }
    Map<Integer, List<Inspection.FaceCall>> runs =
        evidence.facts.faceCalls().stream()
            .collect(Collectors.groupingBy(Inspection.FaceCall::position));
    List<Call> calls = new ArrayList<>(evidence.survey().callsOf(CALLS));
    calls.sort(Comparator.comparingInt(call -> call.form().order()));
    Set<Object> declared = uses.stream().map(FaceUse::face).collect(Collectors.toSet());
    calls.removeIf(call -> call.head().equals("defface") && declared.contains(call.operand(0)));
    for (Call call : calls) {
      List<FaceUse> read = new Operands(evidence, call, false).read(call.cells());
      uses.addAll(read);
      if (read.stream().allMatch(use -> use.flaws().all().isEmpty())) {
        for (Inspection.FaceCall run : runs.getOrDefault(call.position(), List.of())) {
          uses.addAll(
              new Operands(evidence, call, true).read(Forms.cells(Lists.copyOf(run.arguments()))));
        }
      }
    }
    return uses;
  }

  /** Takes the operands of a call apart: its code, or if {@code computed} its arguments. */
  private record Operands(Evidence evidence, Call call, boolean computed) {
    List<FaceUse> read(List<Cons> cells) {
      List<FaceUse> uses = new ArrayList<>();
      if (call.head().startsWith("custom-")) {
        for (Cons cell : cells) {
          if (dataOf(cell) instanceof Cons entry
              && entry.cdr instanceof Cons spec
              && !Forms.isUnquoting(spec)) {
            uses.add(use(entry.car, true, flaws -> flaws.inSpec(spec)));
          }
        }
      } else if (cells.size() > 1) {
        Object face = Objects.requireNonNullElse(valueOf(cells.get(0)), cells.get(0).car);
        uses.add(use(face, call.head().equals("face-spec-set"), flaws -> readChange(cells, flaws)));
      }
      return uses;
    }

    private void readChange(List<Cons> cells, FaceFlaws flaws) {
      Cons second = cells.get(1);
      switch (call.head()) {
        case "face-spec-set", "defface" -> {
          if (dataOf(second) != null) {
            flaws.inSpec(computed ? second : Cons.from(Lists.cdr(second.car)));
          }
        }
        case "set-face-attribute" -> {
          if (Forms.isKeyword(second.car)) {
            flaws.add(
                "the frame is left out before " + Findings.code(second.car),
                second,
                "write `nil` after the face, for all frames");
          } else {
            readPairs(cells.subList(2, cells.size()), flaws);
          }
        }
        case "face-remap-add-relative", "face-remap-set-base" ->
            readRemapping(cells.subList(1, cells.size()), flaws);
        default -> {
          // These functions take nil for `unspecified'.
          if (valueOf(second) != NIL) {
            Symbol attribute = evidence.lisp.intern(call.head().replace("set-face-", ":"));
            flaws.inPair(Forms.cell(attribute, 0), second, valueOf(second));
          }
        }
      }
    }

    private void readPairs(List<Cons> cells, FaceFlaws flaws) {
      for (int i = 0; i < cells.size(); i += 2) {
        Cons key = cells.get(i);
        if (!computed && Forms.quotedSymbol(key.car) != null) {
          key = Cons.from(Lists.cdr(key.car));
        } else if (!Forms.isKeyword(key.car)) {
          continue;
        }
        if (i + 1 == cells.size()) {
          flaws.inPair(key, key, NIL);
        } else if (computed) {
          flaws.inPair(key, cells.get(i + 1), cells.get(i + 1).car);
        } else {
          flaws.inPair(key, cells.get(i + 1), null);
          for (Constants.Outcome outcome : evidence.constants.outcomes(cells.get(i + 1))) {
            flaws.inPair(key, outcome.cell(), outcome.value());
          }
        }
      }
    }

    /** A remapping ignores bad values, so only the names of the attributes are looked at. */
    private void readRemapping(List<Cons> cells, FaceFlaws flaws) {
      Object data = dataOf(cells.get(0));
      List<Cons> plist = data == null ? cells : Forms.cells(data);
      for (int i = 0;
          i + 1 < plist.size()
              && Forms.isKeyword(plist.get(i).car)
              && !plist.get(i).car.toString().equals(":filtered");
          i += 2) {
        flaws.inPair(plist.get(i), plist.get(i + 1), null);
      }
    }

    private @Nullable Object valueOf(Cons cell) {
      return computed ? cell.car : evidence.constants.valueOf(cell.car);
    }

    private @Nullable Object dataOf(Cons cell) {
      return computed ? cell.car : Forms.literal(cell.car);
    }

    private FaceUse use(Object face, boolean whole, Consumer<FaceFlaws> reading) {
      var flaws = new FaceFlaws(evidence, face);
      reading.accept(flaws);
      return new FaceUse(call.form(), face, flaws, whole, computed, call::written);
    }
  }
}
