package org.jelisp.check.faces;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Slips;
import org.jelisp.custom.faces.Attribute;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jspecify.annotations.Nullable;

/** Finds what Emacs refuses in a face's spec or attributes. A part under a comma passes. */
final class FaceFlaws {
  /** The fault is in the car of {@code cell}. */
  record Flaw(String cause, Cons cell, @Nullable String fix, List<String> meant) {}

  private static final String SHAPE = "write a list of clauses, such as `((t :weight bold))`";
  private static final List<String> ATTRIBUTES =
      Stream.concat(
              Arrays.stream(Attribute.values()).map(Attribute::keyword),
              Stream.of(":bold", ":italic", ":reverse-video"))
          .toList();

  private final FaceValues values;
  private final List<Flaw> flaws = new ArrayList<>();
  private final List<Object> parents = new ArrayList<>();

  FaceFlaws(Evidence evidence, Object face) {
    this.values =
        new FaceValues(evidence.catalog.majorVersion(), face == evidence.lisp.intern("default"));
  }

  List<Flaw> all() {
    return flaws;
  }

  /** Returns the faces that {@code :inherit} named. */
  List<Object> parents() {
    return parents;
  }

  void inSpec(Cons holder) {
    if (Forms.isUnquoting(holder.car)) {
      return;
    }
    if (Forms.properList(holder.car) == null) {
      add(Findings.code(holder.car) + " is not a list of clauses", holder, SHAPE);
    }
    for (Cons cell : Forms.cells(holder.car)) {
      if (!(cell.car instanceof Cons clause)
          || (Forms.isQuoted(holder.car) && cell == holder.car)) {
        if (!cell.car.toString().equals(",")) {
          add(Findings.code(cell.car) + " is not a clause (DISPLAY . ATTRIBUTES)", holder, SHAPE);
        }
        return;
      } else if (!Forms.isUnquoting(clause)) {
        inClause(cell, clause);
      }
    }
  }

  private void inClause(Cons holder, Cons clause) {
    if (!isDisplay(clause.car)) {
      add(
          Findings.code(clause.car) + " is not `t`, `default` or a list of conditions",
          clause,
          "write a display such as `t` or `((background dark))`");
      return;
    }
    boolean nested = clause.cdr instanceof Cons only && only.cdr == NIL && Lists.isList(only.car);
    Object attributes = nested ? Lists.car(clause.cdr) : clause.cdr;
    List<Cons> cells = Forms.cells(attributes);
    List<Cons> written =
        cells.stream()
            .takeWhile(cell -> !Forms.head(cell.car).equals(",@") && !Forms.isUnquoting(cell))
            .toList();
    if (written.size() == cells.size()
        && (Forms.properList(attributes) == null || cells.size() % 2 != 0)) {
      add(
          "the attributes are not a list of keywords and values",
          holder,
          "give each attribute one value");
      return;
    }
    for (int i = 0; i + 1 < written.size(); i += 2) {
      Object value = written.get(i + 1).car;
      inPair(written.get(i), written.get(i + 1), Forms.isUnquoting(value) ? null : value);
    }
  }

  /** {@code value} is null if it is unknown. */
  void inPair(Cons keyword, Cons valueCell, @Nullable Object value) {
    String name = keyword.car instanceof Symbol symbol ? symbol.name() : "";
    if (Forms.isUnquoting(keyword.car)) {
      return;
    }
    if (!ATTRIBUTES.contains(name)) {
      flaws.add(
          new Flaw(
              Findings.code(keyword.car) + " is not a face attribute",
              keyword,
              Findings.didYouMean(NearNames.among(name, ATTRIBUTES)),
              Slips.among(name, ATTRIBUTES)));
    } else if (value != null && Forms.head(value).equals("quote")) {
      add(
          "the value of `" + name + "` is quoted",
          valueCell,
          "write " + Findings.code(Forms.unquote(value)) + " without the quote");
    } else if (value != null) {
      String needed = values.needed(name, value);
      if (needed != null) {
        List<String> meant =
            value instanceof Symbol word
                ? Slips.among(word.name(), FaceValues.wordsFor(name))
                : List.of();
        flaws.add(
            new Flaw(
                "`" + name + "` takes " + needed + ", not " + Findings.code(value),
                valueCell,
                value == NIL ? "write `unspecified`" : Slips.advice(meant),
                meant));
      } else if (name.equals(":inherit")) {
        parents.addAll(
            value instanceof Cons ? Forms.operands(new Cons(NIL, value)) : List.of(value));
      }
    }
  }

  void add(String cause, Cons cell, String fix) {
    flaws.add(new Flaw(cause, cell, fix, List.of()));
  }

  private static boolean isDisplay(Object display) {
    List<Object> conditions = Forms.properList(display);
    return conditions != null
        ? Forms.isUnquoting(display) || conditions.stream().allMatch(Lists::isList)
        : display == T || (display instanceof Symbol name && name.name().equals("default"));
  }
}
