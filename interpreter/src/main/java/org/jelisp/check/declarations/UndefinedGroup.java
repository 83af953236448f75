package org.jelisp.check.declarations;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.catalog.BundledCatalog;
import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.NameKind;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** The rule undefined-group. */
public final class UndefinedGroup extends Rule {
  public UndefinedGroup() {
    super(
        "undefined-group",
        Severity.WARNING,
        "An option, face or group is in a group that is not defined, or in none.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    List<Declared> members = new ArrayList<>(evidence.facts.declarations());
    members.addAll(evidence.facts.faces());
    for (Declared member : members) {
      if (member.last(":group") == null
          && member.impliedGroup() == NIL
          && !isExcused(evidence, member)) {
        findings
            .add(member.form(), Findings.code(member.name()) + " is in no group")
            .at(Spots.declaration(member))
            .fix("give it a `:group`, or put a `defgroup` before it");
      }
    }
    members.addAll(evidence.facts.groups());
    Set<String> own = new HashSet<>();
    evidence.facts.groups().forEach(group -> own.add(group.name().name()));
    for (Declared member : members) {
      for (Object named : member.all(":group")) {
        if (named instanceof Symbol group
            && group != NIL
            && !own.contains(group.name())
            && !isDefinedElsewhere(evidence.lisp, group)
            && !evidence.facts.isIncomplete(member.form().file())) {
          findings
              .add(
                  member.form(),
                  Findings.code(member.name())
                      + " is in the group "
                      + Findings.code(group)
                      + ", which is not defined")
              .at(groupIn(member, group))
              .fix(advice(group, own), slipEdits(member, group, own));
        }
      }
    }
  }

  private static Written groupIn(Declared member, Symbol group) {
    Written declaration = Spots.declaration(member);
    return declaration.elements().stream()
        .filter(element -> element.name().equals(":group"))
        .map(keyword -> keyword.next().unquoted())
        .filter(name -> name.is(group))
        .findFirst()
        .orElse(declaration);
  }

  /** A name near one of Emacs's many groups may as well be that of a group yet to be defined. */
  private static List<Edit> slipEdits(Declared member, Symbol group, Set<String> own) {
    Written spot = groupIn(member, group);
    List<String> meant = Slips.among(group.name(), own);
    return spot.is(group)
            && !(member instanceof Declared.Group && meant.contains(member.name().name()))
        ? Slips.edits(spot, meant)
        : List.of();
  }

  /** Minor modes need no group, and a group that could not be computed may be a good one. */
  private static boolean isExcused(Evidence evidence, Declared member) {
    if (followsDefgroup(evidence, member.form())) {
      return true;
    }
    Interpreter lisp = evidence.lisp;
    return member instanceof Declared.Option option
        && (option.unknownKeywords().contains(":group")
            || option.last(":set") == lisp.intern("custom-set-minor-mode")
            || Forms.find(
                    lisp.valueOrNil(lisp.intern("minor-mode-list")), mode -> mode == option.name())
                != null);
  }

  /** No group is current after a skipped {@code defgroup}, or in code that runs after its file. */
  private static boolean followsDefgroup(Evidence evidence, TopForm form) {
    return evidence.facts.forms().stream()
        .anyMatch(
            other ->
                Forms.head(other.code()).equals("defgroup")
                    && other.file().equals(form.file())
                    && other.place().offset() < form.place().offset());
  }

  private static boolean isDefinedElsewhere(Interpreter lisp, Symbol group) {
    return lisp.get(group, lisp.intern("group-documentation")) != NIL
        || BundledCatalog.ALL.stream().anyMatch(each -> each.group(group.name()) != null)
        || lisp.part(Declarer.class).catalog().group(group.name()) != null
        || lisp.part(NameIndex.class).first(group.name(), NameRole.GROUP) != null;
  }

  private static @Nullable String advice(Symbol group, Set<String> own) {
    String near = NearNames.among(group.name(), own);
    near =
        near != null
            ? near
            : NearNames.among(group.name(), BundledCatalog.NEWEST.names(NameKind.GROUP, ""));
    return near != null
        ? Findings.didYouMean(near)
        : "define it with `defgroup`, or `require` the library that does";
  }
}
