package org.jelisp.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.check.Findings.Problem;
import org.jelisp.check.declarations.AliasAfterOption;
import org.jelisp.check.declarations.DefaultTypeMismatch;
import org.jelisp.check.declarations.DuplicateOption;
import org.jelisp.check.declarations.IgnoredTypeKeyword;
import org.jelisp.check.declarations.MalformedDeclaration;
import org.jelisp.check.declarations.MalformedType;
import org.jelisp.check.declarations.MissingType;
import org.jelisp.check.declarations.QuotedConst;
import org.jelisp.check.declarations.SetterDoesNotSet;
import org.jelisp.check.declarations.UndefinedGroup;
import org.jelisp.check.declarations.UnknownType;
import org.jelisp.check.declarations.UnreachableChoice;
import org.jelisp.check.declarations.UnsafeDefault;
import org.jelisp.check.faces.MalformedFaceSpec;
import org.jelisp.check.hooks.BadHookArgument;
import org.jelisp.check.hooks.HookDefaultLost;
import org.jelisp.check.hooks.HookNeedsArguments;
import org.jelisp.check.loading.ObsoleteName;
import org.jelisp.check.loading.RefusedCall;
import org.jelisp.check.loading.SyntaxErrorRule;
import org.jelisp.check.loading.UndefinedName;
import org.jelisp.check.settings.BadOptionValue;
import org.jelisp.check.settings.DoubtfulValue;
import org.jelisp.check.settings.MalformedUsePackage;
import org.jelisp.check.settings.ObsoleteOption;
import org.jelisp.check.settings.OddCustomEntry;
import org.jelisp.check.settings.SetTooLate;
import org.jelisp.check.settings.SetqBypassesSetter;
import org.jelisp.check.settings.SetqIsBufferLocal;
import org.jelisp.check.settings.UnreadName;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Inspection.Skip;

/** Applies the rules to what an interpreter has inspected. */
public final class Checker {
  /**
   * The outcome for some files, in their order.
   *
   * @param skipped their forms that did not run to the end, other than those with a finding
   * @param skippedInLibraries those of the files that they loaded
   * @param judged how many of their settings were held against a type
   * @param cutShort whether some code was stopped for running long
   */
  public record Outcome(
      List<String> files,
      List<Finding> findings,
      List<Skip> skipped,
      List<Skip> skippedInLibraries,
      String emacsVersion,
      int judged,
      List<Unjudged> unjudged,
      boolean cutShort) {
    public long count(Severity severity) {
      return findings.stream().filter(finding -> finding.rule().severity() == severity).count();
    }
  }

  private Checker() {}

  public static List<Rule> rules() {
    return List.of(
        new DefaultTypeMismatch(),
        new BadOptionValue(),
        new QuotedConst(),
        new UnknownType(),
        new MalformedType(),
        new IgnoredTypeKeyword(),
        new UnreachableChoice(),
        new MissingType(),
        new UndefinedGroup(),
        new SetqBypassesSetter(),
        new SetterDoesNotSet(),
        new HookDefaultLost(),
        new BadHookArgument(),
        new MalformedFaceSpec(),
        new ObsoleteOption(),
        new AliasAfterOption(),
        new DuplicateOption(),
        new UnsafeDefault(),
        new MalformedDeclaration(),
        new DoubtfulValue(),
        new ObsoleteName(),
        new SetqIsBufferLocal(),
        new SetTooLate(),
        new HookNeedsArguments(),
        new MalformedUsePackage(),
        new OddCustomEntry(),
        new UndefinedName(),
        new UnreadName(),
        new RefusedCall(),
        new SyntaxErrorRule());
  }

  /** Returns what {@code rules} find in the inspected {@code files}, which are absolute names. */
  public static Outcome check(Interpreter lisp, List<String> files, List<Rule> rules) {
    Evidence evidence = new Evidence(lisp, Set.copyOf(files));
    // Judging a setting may evaluate a library's declaration, which is no part of the loading.
    List<Skip> skips = evidence.facts.skips();
    Map<String, Integer> order = new HashMap<>();
    files.forEach(file -> order.putIfAbsent(file, order.size()));
    List<Finding> findings = new ArrayList<>();
    Set<String> spots = new HashSet<>();
    Set<String> accountedFor = new HashSet<>();
    for (Rule rule : rules) {
      Findings found = new Findings();
      rule.check(evidence, found);
      Set<String> reported = rule.yieldsToOthers() ? new HashSet<>(spots) : new HashSet<>();
      for (Problem problem : found.all()) {
        if (order.containsKey(problem.place.source().name())) {
          Finding finding = problem.toFinding(rule);
          if (!Silencing.isSilenced(finding) && reported.add(key(finding.span().start()))) {
            findings.add(finding);
            spots.add(key(finding.span().start()));
            accountedFor.add(key(problem.place));
          }
        }
      }
    }
    findings.sort(
        Comparator.<Finding>comparingInt(
                finding -> order.getOrDefault(finding.place().source().name(), 0))
            .thenComparingInt(finding -> finding.span().start().offset()));

    List<Skip> own = new ArrayList<>();
    List<Skip> others = new ArrayList<>();
    for (Skip skip : skips) {
      if (accountedFor.add(key(skip.form().place()))) {
        (order.containsKey(skip.form().file()) ? own : others).add(skip);
      }
    }
    return new Outcome(
        files,
        findings,
        own,
        others,
        evidence.catalog.version(),
        evidence.values().judged(),
        evidence.values().unjudged(),
        evidence.facts.stops() > 0);
  }

  /** Tells whether an option's type has a part that is no type in any session. */
  public static boolean hasBrokenType(Interpreter lisp, Declared.Option option) {
    Evidence evidence = new Evidence(lisp, Set.of());
    boolean complete = !evidence.facts.isIncomplete(option.form().file());
    return evidence.typeUses(option).stream()
        .anyMatch(
            use ->
                MalformedType.fault(use) != null
                    || (UnknownType.applies(lisp, use)
                        && (complete || UnknownType.isSlip(lisp, use))));
  }

  /** A file may be loaded twice, so forms are told apart by where they are. */
  private static String key(Place place) {
    return place.offset() + " " + place.source().name();
  }
}
