package org.jelisp.check.declarations;

import java.util.List;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** The rule ignored-type-keyword. */
public final class IgnoredTypeKeyword extends Rule {
  private static final List<String> TABLE_KEYWORDS =
      List.of(
          ":key-type",
          ":value-type",
          ":options",
          ":tag",
          ":value",
          ":format",
          ":doc",
          ":help-echo",
          ":inline",
          ":match",
          ":validate",
          ":menu-tag",
          ":indent",
          ":offset",
          ":extra-offset",
          ":entry-format",
          ":greedy",
          ":args");

  public IgnoredTypeKeyword() {
    super("ignored-type-keyword", Severity.WARNING, "A keyword in a type has no effect.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Declared.Option option : evidence.facts.declarations()) {
      String start = "in the type of " + Findings.code(option.name()) + ", `";
      for (TypeUse use : evidence.typeUses(option)) {
        for (String keyword : use.keywords().keySet()) {
          if (use.isTable() && !TABLE_KEYWORDS.contains(keyword)) {
            Written spot = keywordIn(option, use, keyword);
            List<String> unused =
                TABLE_KEYWORDS.stream()
                    .filter(known -> !use.keywords().containsKey(known))
                    .toList();
            findings
                .add(option.form(), start + keyword + "` means nothing to `" + use.name() + "`")
                .at(spot, use.expression())
                .fix(
                    Findings.didYouMean(meant(keyword, use)),
                    spot.name().equals(keyword)
                        ? Slips.edits(spot, Slips.among(keyword, unused))
                        : List.of());
          }
        }
        if (use.isConstant()
            && use.arguments().size() > 1
            && Forms.isKeyword(use.arguments().get(1))) {
          findings
              .add(
                  option.form(),
                  start
                      + use.arguments().get(1)
                      + "` has no effect after the value of `"
                      + use.name()
                      + "`")
              .at(keywordIn(option, use, use.arguments().get(1).toString()), use.expression())
              .fix("put the keywords before the value");
        }
      }
    }
  }

  private static Written keywordIn(Declared.Option option, TypeUse use, String keyword) {
    Written type = Spots.inType(option, use);
    return type.elements().stream()
        .filter(element -> element.name().equals(keyword))
        .findFirst()
        .orElse(type);
  }

  /** Failing a near spelling, it is the one of the two type keywords that is missing. */
  private static @Nullable String meant(String keyword, TypeUse table) {
    String near = NearNames.among(keyword, TABLE_KEYWORDS);
    List<String> missing =
        Stream.of(":key-type", ":value-type")
            .filter(each -> !table.keywords().containsKey(each))
            .toList();
    return near == null && missing.size() == 1 ? missing.get(0) : near;
  }
}
