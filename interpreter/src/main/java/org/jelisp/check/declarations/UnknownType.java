package org.jelisp.check.declarations;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** The rule unknown-type. */
public final class UnknownType extends Rule {
  /** Types of the editor's own libraries, or of later versions of it, that are not defined here. */
  private static final Set<String> STANDARD_ELSEWHERE =
      Set.of(
          "buffer-predicate",
          "fringe-bitmap",
          "custom-icon",
          "visibility",
          "documentation-string",
          "documentation-link",
          "insert-button",
          "delete-button");

  /**
   * Names from other languages, and predicates, that are too far from the type for a spelling
   * match.
   */
  private static final Map<String, String> USUAL_SLIPS =
      Map.of(
          "bool",
          "boolean",
          "booleanp",
          "boolean",
          "int",
          "integer",
          "str",
          "string",
          "char",
          "character",
          "path",
          "file",
          "or",
          "choice",
          "keyword",
          "symbol",
          "nil",
          "(const nil)",
          "t",
          "(const t)");

  public UnknownType() {
    super("unknown-type", Severity.ERROR, "A type names a widget that does not exist.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Declared.Option option : evidence.facts.declarations()) {
      for (TypeUse use : evidence.typeUses(option)) {
        if (applies(evidence.lisp, use) && !evidence.facts.isIncomplete(option.form().file())) {
          Written type = Spots.inType(option, use);
          Written spot = use.expression() instanceof Cons ? type.element(0) : type;
          findings
              .add(
                  option.form(),
                  "the type of "
                      + Findings.code(option.name())
                      + " uses `"
                      + use.name()
                      + "`, which is no type")
              .at(spot, evidence.judge.typeOf(option))
              .fix(
                  Findings.didYouMean(meant(evidence.lisp, use.name())),
                  slipEdits(evidence.lisp, use, spot));
        }
      }
    }
  }

  public static boolean applies(Interpreter lisp, TypeUse use) {
    Object head = use.expression() instanceof Cons list ? list.car : use.expression();
    return head instanceof Symbol name
        && MalformedType.fault(use) == null
        && !isWidget(lisp, name)
        && !STANDARD_ELSEWHERE.contains(name.name());
  }

  /** Tells whether no absent library can have the name: it lacks a prefix, or is a misspelling. */
  public static boolean isSlip(Interpreter lisp, TypeUse use) {
    return !use.name().contains("-") || meant(lisp, use.name()) != null;
  }

  private static boolean isWidget(Interpreter lisp, Symbol name) {
    return lisp.get(name, lisp.intern("widget-type")) != NIL;
  }

  private static List<Edit> slipEdits(Interpreter lisp, TypeUse use, Written spot) {
    List<String> meant =
        Slips.among(use.name(), lisp.obarray().all().stream().map(Symbol::name).toList()).stream()
            .filter(near -> isWidget(lisp, lisp.intern(near)))
            .toList();
    // `listp` is one slip from `list`, which with no arguments fits only nil.
    boolean lacksArguments =
        use.arguments().isEmpty() && meant.stream().anyMatch(TypeUse.COMPOSITES::contains);
    return lacksArguments ? List.of() : Slips.edits(spot, meant);
  }

  private static @Nullable String meant(Interpreter lisp, String name) {
    return USUAL_SLIPS.containsKey(name)
        ? USUAL_SLIPS.get(name)
        : NearNames.symbol(lisp, name, symbol -> isWidget(lisp, symbol));
  }
}
