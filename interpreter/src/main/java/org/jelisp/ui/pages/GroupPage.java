package org.jelisp.ui.pages;

import java.util.Comparator;
import java.util.List;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;

/** A group: its parents, documentation, links and state, then its subgroups and settings. */
final class GroupPage implements Page {
  private final Visit visit;
  private final Member group;
  private final String tag;
  private final List<Member> parents;
  private final Documentation documentation;
  private final MemberList members;
  private Status summary = Status.STANDARD;
  private int summarizedAt = -1;

  GroupPage(Visit visit, Member group) {
    this.visit = visit;
    this.group = group;
    this.tag = visit.customizables.tag(group);
    this.parents = visit.customizables.parentsOf(group);
    this.documentation = new Documentation(visit, group);
    this.members = new MemberList(visit);
    members.sections().add(this::renderHead);
    members.addOrExcuse("Subgroups", visit.customizables.membersOf(group.symbol()));
  }

  Member group() {
    return group;
  }

  @Override
  public String title() {
    return "Group: " + tag;
  }

  @Override
  public List<SettingView> settings() {
    return members.settings();
  }

  @Override
  public List<Section> sections() {
    return members.sections();
  }

  @Override
  public int firstSection() {
    return 1;
  }

  private void renderHead(Sheet sheet) {
    Links.parents(sheet, visit, this, parents);
    sheet.text(tag + " group", Look.HEADING).endLine();
    sheet.indented(
        SettingView.INDENT,
        () -> {
          documentation.renderWhole(sheet);
          if (!settings().isEmpty()) {
            renderState(sheet);
          }
        });
    sheet.blankLine();
  }

  private void renderState(Sheet sheet) {
    Status status = mostPressing();
    sheet.button(
        "State",
        new Button(
            this,
            "state",
            "Set, save or reset all the settings below.",
            dialogs -> new Toolbar(visit).openMenu(tag, dialogs)));
    sheet.text(":", Look.PLAIN).gap().text(status.textForGroup(), status.look());
  }

  private Status mostPressing() {
    if (settings().stream().anyMatch(view -> view.draft.isEdited())) {
      return Status.EDITED;
    } else if (summarizedAt != visit.refreshes()) {
      summary =
          settings().stream()
              .map(view -> view.draft.statusInGroup())
              .min(Comparator.naturalOrder())
              .orElse(Status.STANDARD);
      summarizedAt = visit.refreshes();
    }
    return summary;
  }
}
