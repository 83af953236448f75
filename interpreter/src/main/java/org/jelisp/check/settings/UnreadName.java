package org.jelisp.check.settings;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.KnownNames;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jelisp.inspect.survey.Surroundings;
import org.jspecify.annotations.Nullable;

/** The rule unread-name. */
public final class UnreadName extends Rule {
  private static final int OPTIONS_OF_LARGE_PACKAGE = 12;

  private record Verdict(String cause, @Nullable String advice, List<String> meant) {}

  public UnreadName() {
    super("unread-name", Severity.WARNING, "A setting or hook has a name that nothing reads.");
  }

  @Override
  protected boolean yieldsToOthers() {
    return true;
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    OtherSlips.check(evidence, findings);
    List<Mention> mentions = Mention.allIn(evidence);
    Map<Symbol, Long> counts =
        mentions.stream().collect(Collectors.groupingBy(Mention::name, Collectors.counting()));
    for (Mention mention : mentions) {
      Verdict verdict = mention.isOfHook() ? onHook(evidence, mention) : null;
      if (verdict == null && !evidence.names().isVariable(mention.name())) {
        verdict = onUnknown(evidence, mention, counts.getOrDefault(mention.name(), 0L));
      }
      if (verdict != null) {
        findings
            .add(mention.call().form(), Findings.code(mention.name()) + " " + verdict.cause())
            .at(mention.written())
            .fix(verdict.advice(), mention.renamed(verdict.meant()));
      }
    }
  }

  private static @Nullable Verdict onHook(Evidence evidence, Mention mention) {
    KnownNames names = evidence.names();
    String name = mention.name().name();
    String stem = Mention.stem(name);
    if (name.endsWith("-mode") && names.isFunction(mention.name())) {
      return new Verdict(
          "is a mode, not a hook", Findings.didYouMean(name + "-hook"), List.of(name + "-hook"));
    }
    VariableEntry withSuffix = evidence.catalog.variable(name + "-hook");
    if (withSuffix != null && !names.isVariable(mention.name())) {
      return new Verdict(
          "is no hook that anything runs",
          Findings.didYouMean(withSuffix.name()),
          List.of(withSuffix.name()));
    }
    if (stem.equals(name) || names.isVariable(mention.name())) {
      return null;
    }
    boolean suffixed = !mention.written().is(mention.name());
    if (stem.endsWith("-hook")
        || (stem.endsWith("-functions") && names.isVariable(evidence.lisp.intern(stem)))) {
      String advice =
          !suffixed
              ? Findings.didYouMean(stem)
              : stem.endsWith("-hook")
                  ? "`:hook` adds the `-hook` itself: write `" + Mention.stem(stem) + "`"
                  : "`:hook` adds `-hook` to every name: use `add-hook` for `" + stem + "`";
      return new Verdict("is no hook that anything runs", advice, List.of(stem));
    }
    String ofMode = stem + "-mode-hook";
    return evidence.catalog.variable(ofMode) != null
            && !names.mayExistElsewhere(name)
            && names.occurrences(mention.name()) <= 1
        ? new Verdict("is no hook that anything runs", Findings.didYouMean(ofMode), List.of(ofMode))
        : null;
  }

  private static @Nullable Verdict onUnknown(Evidence evidence, Mention mention, long mentions) {
    KnownNames names = evidence.names();
    String name = mention.name().name();
    // Under a test that has failed here, the name may be of another Emacs.
    boolean ran =
        evidence.facts.setting(new Setting.Key(mention.call().position(), mention.name())) != null;
    if ((mention.call().around().has(Surroundings.Trait.GUARDED) && !ran)
        || names.occurrences(mention.name()) > mentions) {
      return null;
    }
    List<String> meant = names.settingsNear(name);
    if (!meant.isEmpty()) {
      return new Verdict("is not declared, and nothing reads it", Slips.advice(meant), meant);
    }
    Means means = mention.means();
    String owner =
        means == null || means.isAssignment() || means == Means.THEME
            ? null
            : loadedOwner(evidence, name);
    return owner == null || names.mayExistElsewhere(name)
        ? null
        : new Verdict(
            "is no option of `" + owner + "`, and nothing reads it",
            "remove it, or see whether the package has renamed it",
            List.of());
  }

  /** Returns the package whose prefix the name has, if all that it declares is known. */
  private static @Nullable String loadedOwner(Evidence evidence, String name) {
    for (int end = name.lastIndexOf('-'); end > 0; end = name.lastIndexOf('-', end - 1)) {
      String prefix = name.substring(0, end);
      Library library = evidence.names().index.library(prefix);
      if (library != null && evidence.catalog.library(prefix) == null) {
        boolean loaded = evidence.lisp.call("featurep", evidence.lisp.intern(prefix)) != NIL;
        return loaded
                && !evidence.facts.isIncomplete(library.file())
                && !mayBeOfAddOn(evidence, library, name)
            ? prefix
            : null;
      }
    }
    return null;
  }

  /** A large package has add-ons, which put a word of their own after its prefix. */
  private static boolean mayBeOfAddOn(Evidence evidence, Library library, String name) {
    int end = name.indexOf('-', library.name().length() + 1);
    if (end < 0) {
      return false;
    }
    List<String> options =
        evidence.names().index.all(NameRole.OPTION).stream()
            .map(Occurrence::name)
            .filter(option -> option.startsWith(library.name() + "-"))
            .toList();
    return options.size() >= OPTIONS_OF_LARGE_PACKAGE
        && options.stream().noneMatch(option -> option.startsWith(name.substring(0, end + 1)));
  }
}
