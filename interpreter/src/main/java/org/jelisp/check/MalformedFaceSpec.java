package org.jelisp.check;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.custom.faces.Attribute;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** The rule malformed-face-spec. */
final class MalformedFaceSpec extends Rule {
  /** The fault is in {@code part}, and {@code way} leads from its source to the very place. */
  private record Flaw(String cause, Object part, UnaryOperator<Written> way, @Nullable String fix) {
    Flaw(String cause, Object part, @Nullable String fix) {
      this(cause, part, UnaryOperator.identity(), fix);
    }
  }

  private static final String SHAPE = "write a list of clauses, such as `((t :weight bold))`";
  private static final List<String> ATTRIBUTES =
      Stream.concat(
              Arrays.stream(Attribute.values()).map(Attribute::keyword),
              Stream.of(":bold", ":italic", ":reverse-video"))
          .toList();

  MalformedFaceSpec() {
    super(
        "malformed-face-spec",
        Severity.ERROR,
        "The spec of a face has the wrong shape, or an unknown attribute.");
  }

  @Override
  void check(Evidence evidence, Findings findings) {
    for (Declared.Face face : evidence.facts.faces()) {
      Flaw flaw = inSpec(face.spec());
      if (flaw != null) {
        Written spot = flaw.way().apply(Spots.standard(face).find(flaw.part()));
        boolean isQuotedInherit = spot.parent().after(":inherit").span().equals(spot.span());
        findings
            .add(face.form(), "in the spec of " + Findings.code(face.name()) + ", " + flaw.cause())
            .at(spot, flaw.part())
            .fix(flaw.fix(), isQuotedInherit ? spot.removeQuote() : List.of());
      }
    }
  }

  private static @Nullable Flaw inSpec(Object spec) {
    List<Object> clauses = Forms.properList(spec);
    if (clauses == null) {
      return new Flaw(Findings.code(spec) + " is not a list of clauses", spec, SHAPE);
    }
    for (Object clause : clauses) {
      Flaw flaw =
          clause instanceof Cons parts
              ? inClause(parts)
              : new Flaw(
                  Findings.code(clause) + " is not a clause (DISPLAY . ATTRIBUTES)", spec, SHAPE);
      if (flaw != null) {
        return flaw;
      }
    }
    return null;
  }

  private static @Nullable Flaw inClause(Cons clause) {
    if (!isDisplay(clause.car)) {
      return new Flaw(
          Findings.code(clause.car) + " is not `t`, `default` or a list of conditions",
          clause,
          written -> written.element(0),
          "write a display such as `t` or `((background dark))`");
    }
    boolean nested = clause.cdr instanceof Cons only && only.cdr == NIL && Lists.isList(only.car);
    List<Object> attributes = Forms.properList(nested ? Lists.car(clause.cdr) : clause.cdr);
    if (attributes == null || attributes.size() % 2 != 0) {
      return new Flaw(
          "the attributes are not a list of keywords and values",
          clause,
          "give each attribute one value");
    }
    for (int i = 0; i < attributes.size(); i += 2) {
      Object attribute = attributes.get(i);
      String name = attribute instanceof Symbol keyword ? keyword.name() : "";
      if (!ATTRIBUTES.contains(name)) {
        return new Flaw(
            Findings.code(attribute) + " is not a face attribute",
            clause,
            written -> written.find(attribute),
            Findings.didYouMean(NearNames.among(name, ATTRIBUTES)));
      }
      if (name.equals(":inherit") && Forms.head(attributes.get(i + 1)).equals("quote")) {
        return new Flaw(
            "the value of `:inherit` is quoted",
            attributes.get(i + 1),
            "write " + Findings.code(Forms.unquote(attributes.get(i + 1))) + " without the quote");
      }
    }
    return null;
  }

  private static boolean isDisplay(Object display) {
    List<Object> conditions = Forms.properList(display);
    return conditions != null
        ? conditions.stream().allMatch(Lists::isList)
        : display == T || (display instanceof Symbol name && name.name().equals("default"));
  }
}
