package org.jelisp.ui.pages;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;

/** The first page of a user's configuration. */
final class SetupPage implements Page {
  private final Visit visit;
  private final MemberList members;

  SetupPage(Visit visit, List<Member> packages) {
    this.visit = visit;
    this.members = new MemberList(visit);
    Member emacs = Member.group(visit.lisp.intern("emacs"));
    visit.customizables.load(emacs);
    members.sections().add(this::renderHead);
    members.add(
        "Emacs",
        visit.customizables.membersOf(emacs.symbol()).stream()
            .filter(member -> member.isGroup() && !packages.contains(member))
            .toList());
    members.add("Packages", packages);
  }

  @Override
  public String title() {
    return "Your Emacs";
  }

  @Override
  public List<Section> sections() {
    return members.sections();
  }

  private void renderHead(Sheet sheet) {
    button(
        sheet,
        "Your Settings",
        "Show all that your configuration saves or changes.",
        this::openOwn);
    button(sheet, "Themes", "Preview and choose themes.", visit::openThemes);
    button(sheet, "Browse", "Show the tree of all groups.", visit::openTree);
    sheet.blankLine();
  }

  private void button(Sheet sheet, String label, String hint, Runnable action) {
    sheet.button(label, new Button(this, label, hint, dialogs -> action.run())).gap();
  }

  private void openOwn() {
    Set<Member> own = new HashSet<>(visit.workplace.reserve().assigned());
    Object entries = visit.customizables.property(visit.lisp.intern("user"), "theme-settings");
    for (Object entry : Lists.elements(entries)) {
      boolean isFace = Lists.car(entry) == visit.lisp.intern("theme-face");
      own.add(
          new Member(
              Symbol.from(Lists.nth(1, entry)), isFace ? Member.Role.FACE : Member.Role.OPTION));
    }
    visit.openList(
        "Your settings",
        own.stream()
            .filter(
                member ->
                    visit.customizables.named(member.symbol()).contains(member)
                        || visit.view(member).draft.setting.isSaved())
            .sorted(Comparator.comparing(member -> member.symbol().name()))
            .toList());
  }
}
