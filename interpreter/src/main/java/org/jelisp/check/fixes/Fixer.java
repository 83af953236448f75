package org.jelisp.check.fixes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.check.Checker.Outcome;
import org.jelisp.check.Finding;
import org.jelisp.data.errors.Signals;

/**
 * Fixes and checks in turns until nothing changes: code that a mistake kept from running may hold
 * the next one, and a second run must find nothing to do.
 */
public final class Fixer {
  /** The files that have fixes, and the findings that are left once those are in. */
  public record Result(List<Revision> revisions, Outcome remaining) {}

  private static final int MAX_ROUNDS = 100;

  private final SourceFiles sources;
  private final Map<String, Revision> revisions = new LinkedHashMap<>();

  private Fixer(SourceFiles sources) {
    this.sources = sources;
  }

  /**
   * Fixes what was {@code found} in {@code sources}. {@code recheck} checks afresh, with revised
   * texts in place of their files. Nothing is written.
   */
  public static Result fix(
      Outcome found, SourceFiles sources, Function<List<Revision>, Outcome> recheck) {
    var fixer = new Fixer(sources);
    Outcome outcome = found;
    for (int rounds = 0; fixer.mend(outcome); rounds++) {
      if (rounds == MAX_ROUNDS) {
        throw Signals.error(
            "The fixes have not settled after " + MAX_ROUNDS + " rounds, so none is made");
      }
      outcome = recheck.apply(fixer.changed());
    }
    return new Result(fixer.changed(), outcome);
  }

  private boolean mend(Outcome outcome) {
    Map<String, List<Finding>> byFile =
        outcome.findings().stream()
            .filter(finding -> !finding.edits().isEmpty())
            .collect(Collectors.groupingBy(Fixer::fileOf, LinkedHashMap::new, Collectors.toList()));
    // Packing a file again would change all of its bytes.
    byFile.keySet().removeIf(file -> file.endsWith(TextFile.COMPRESSED));
    boolean changed = false;
    for (Map.Entry<String, List<Finding>> findings : byFile.entrySet()) {
      changed |=
          revisions
              .computeIfAbsent(findings.getKey(), file -> new Revision(file, sources.read(file)))
              .mend(findings.getValue());
    }
    return changed;
  }

  private static String fileOf(Finding finding) {
    return finding.span().start().source().name();
  }

  private List<Revision> changed() {
    return revisions.values().stream().filter(revision -> !revision.mended().isEmpty()).toList();
  }
}
