package org.jelisp.check.faces;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jelisp.catalog.FaceEntry;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.check.faces.FaceFlaws.Flaw;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jelisp.syntax.Reader;

/** The rule malformed-face-spec. */
public final class MalformedFaceSpec extends Rule {
  public MalformedFaceSpec() {
    super(
        "malformed-face-spec",
        Severity.ERROR,
        "The spec of a face has the wrong shape, an unknown attribute or a bad value.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    Map<Object, FaceUse> inheriting = new LinkedHashMap<>();
    for (FaceUse use : FaceUse.allIn(evidence)) {
      if (evidence.isChecked(use.form().file())) {
        use.flaws().all().forEach(flaw -> report(use, flaw, findings));
      }
      if (use.face() instanceof Symbol && (use.whole() || !use.flaws().parents().isEmpty())) {
        inheriting.remove(use.face());
        inheriting.put(use.face(), use);
      }
    }
    checkCycles(evidence, inheriting, findings);
  }

  private static void report(FaceUse use, Flaw flaw, Findings findings) {
    Object part = flaw.cell().car;
    Written spot = use.where().apply(flaw.cell());
    // What depends on the display or on a theme is nil here.
    if (use.computed()
        && flaw.cell().position == 0
        && (part == NIL
            || Forms.find(part, each -> Lists.carSafe(each) == NIL && each instanceof Cons)
                != null)) {
      return;
    }
    List<Edit> edits =
        !spot.is(part)
            ? List.of()
            : Forms.isQuoted(part) && flaw.meant().isEmpty()
                ? unquoting(flaw, spot)
                : Slips.edits(spot.unquoted(), flaw.meant());
    findings
        .add(use.form(), "in the spec of " + Findings.code(use.face()) + ", " + flaw.cause())
        .at(spot, part)
        .fix(flaw.fix(), edits);
  }

  private static List<Edit> unquoting(Flaw flaw, Written spot) {
    return flaw.cause().endsWith("is quoted") ? spot.removeQuote() : List.of();
  }

  /** Of the faces on a cycle, the one that was changed last is blamed. */
  private static void checkCycles(
      Evidence evidence, Map<Object, FaceUse> inheriting, Findings findings) {
    List<FaceUse> uses = new ArrayList<>(inheriting.values());
    Collections.reverse(uses);
    Set<Object> blamed = new HashSet<>();
    for (FaceUse use : uses) {
      Deque<Object> path = new ArrayDeque<>();
      if (evidence.isChecked(use.form().file())
          && leadsBack(evidence, use, use.face(), inheriting, path, new HashSet<>(blamed))) {
        blamed.add(use.face());
        String way = path.stream().map(Findings::code).collect(Collectors.joining(", "));
        findings
            .add(
                use.form(),
                Findings.code(use.face())
                    + " inherits from itself"
                    + (way.isEmpty() ? "" : ", through " + way))
            .at(use.form().written().find(use.face()))
            .fix("remove one `:inherit`");
      }
    }
  }

  private static boolean leadsBack(
      Evidence evidence,
      FaceUse start,
      Object face,
      Map<Object, FaceUse> inheriting,
      Deque<Object> path,
      Set<Object> seen) {
    for (Object parent : parentsOf(evidence, face, start, inheriting)) {
      if (parent == start.face()) {
        return true;
      }
      if (seen.add(parent) && leadsBack(evidence, start, parent, inheriting, path, seen)) {
        path.push(parent);
        return true;
      }
    }
    return false;
  }

  /** Two files may be two themes, of which one is in use at a time. */
  private static List<Object> parentsOf(
      Evidence evidence, Object face, FaceUse start, Map<Object, FaceUse> inheriting) {
    FaceUse use = inheriting.get(face);
    if (use != null) {
      boolean together =
          use.form().file().equals(start.form().file()) || !use.form().file().endsWith("-theme.el");
      return together ? use.flaws().parents() : List.of();
    }
    FaceEntry entry = face instanceof Symbol name ? evidence.catalog.face(name.name()) : null;
    var flaws = new FaceFlaws(evidence, face);
    if (entry != null && entry.spec() != null) {
      flaws.inSpec(
          new Cons(new Reader(evidence.lisp.obarray(), entry.spec(), 0, 0).nextRequired(), NIL));
    }
    return flaws.parents();
  }
}
