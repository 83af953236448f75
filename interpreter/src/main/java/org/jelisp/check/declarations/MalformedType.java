package org.jelisp.check.declarations;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** The rule malformed-type. */
public final class MalformedType extends Rule {
  /** What is wrong with a type, and how to mend it. */
  record Flaw(String cause, @Nullable String fix) {}

  public MalformedType() {
    super("malformed-type", Severity.ERROR, "A type expression has the wrong shape.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Declared.Option option : evidence.facts.declarations()) {
      for (TypeUse use : evidence.typeUses(option)) {
        Flaw flaw = fault(use);
        if (flaw != null) {
          Written spot = Spots.inType(option, use);
          findings
              .add(
                  option.form(),
                  "the type of " + Findings.code(option.name()) + " is malformed: " + flaw.cause())
              .at(spot, use.expression())
              .fix(flaw.fix(), use.name().equals("quote") ? spot.removeQuote() : List.of());
        }
      }
    }
  }

  public static @Nullable Flaw fault(TypeUse use) {
    return switch (use.name()) {
      case "" -> notAType(use.expression());
      case "quote" ->
          use.expression() instanceof Cons
              ? new Flaw("a type is quoted once too often", "remove the inner quote")
              : null;
      case "const", "other" -> constantFault(use);
      default ->
          use.isComposite() && !use.keywords().containsKey(":args") ? argumentFault(use) : null;
    };
  }

  private static Flaw notAType(Object expression) {
    if (!(expression instanceof Cons list)) {
      return new Flaw(
          Findings.code(expression) + " is no type",
          "name a type with a symbol, or write `(const "
              + Excerpt.of(expression)
              + ")` for this very value");
    }
    return Forms.properList(list) == null
        ? new Flaw("a dotted list is no type", "write a pair as `(cons CAR-TYPE CDR-TYPE)`")
        : new Flaw(
            "a list must begin with the name of a type",
            "put `list` or `choice` first, or remove a pair of parentheses");
  }

  private static @Nullable Flaw constantFault(TypeUse use) {
    Object tag = use.keywords().getOrDefault(":tag", NIL);
    if (tag != NIL && !(tag instanceof LispString)) {
      return new Flaw(
          "the :tag " + Findings.code(tag) + " is not a string",
          "write `(" + use.name() + " :tag \"LABEL\" VALUE)`");
    }
    List<Object> arguments = use.arguments();
    return arguments.size() > 1
            && !Forms.isKeyword(arguments.get(1))
            && !use.keywords().containsKey(":args")
        ? new Flaw(
            "`" + use.name() + "` takes one value, not " + arguments.size(),
            "give a label with `:tag`, and each value a `const` of its own")
        : null;
  }

  private static @Nullable Flaw argumentFault(TypeUse use) {
    for (Object argument : use.arguments()) {
      if (Forms.isKeyword(argument)) {
        return new Flaw(
            "the keyword "
                + Findings.code(argument)
                + " is among the arguments of `"
                + use.name()
                + "`",
            "put keywords, each with its value, before the arguments");
      }
    }
    int count = use.arguments().size();
    return switch (use.name()) {
      case "cons" ->
          count == 2
              ? null
              : new Flaw(
                  "`cons` takes two types, not " + count,
                  count > 2 ? "did you mean `list`?" : "write `(cons CAR-TYPE CDR-TYPE)`");
      case "repeat" ->
          count == 1
              ? null
              : new Flaw(
                  "`repeat` takes one type, not " + count,
                  count > 1
                      ? "wrap them in a `list` or a `choice`"
                      : "write `(repeat sexp)` for any list");
      case "list" ->
          count > 0
              ? null
              : new Flaw(
                  "`list` with no types fits only the empty list",
                  "write `(repeat sexp)` for any list");
      case "choice", "radio" ->
          count > 0 ? null : new Flaw("`" + use.name() + "` has no alternatives", null);
      default -> null;
    };
  }
}
