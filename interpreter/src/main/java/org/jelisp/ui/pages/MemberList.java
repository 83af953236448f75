package org.jelisp.ui.pages;

import java.util.List;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.layout.Sheet;

/** Lays out members: the groups as a table of links, and then each option and face. */
final class MemberList {
  private static final int MAX_LINK_WIDTH = 28;

  /** A link to a group, with what it is about. */
  private record Subgroup(Member group, String tag, String summary) {}

  private final Visit visit;
  private final List<Subgroup> subgroups;
  private final List<SettingView> settings;

  MemberList(Visit visit, List<Member> members) {
    this.visit = visit;
    this.subgroups =
        members.stream()
            .filter(Member::isGroup)
            .map(
                group ->
                    new Subgroup(
                        group,
                        visit.customizables.tag(group),
                        new Documentation(visit, group).summary()))
            .toList();
    this.settings = visit.viewsOf(members);
  }

  List<SettingView> settings() {
    return settings;
  }

  void render(Sheet sheet, String groupsHeading) {
    sheet.offerFocus();
    if (!subgroups.isEmpty()) {
      sheet.text(groupsHeading, Look.HEADING).endLine();
      sheet.indented(SettingView.INDENT, () -> renderSubgroups(sheet));
      sheet.blankLine();
    }
    settings.forEach(setting -> setting.render(sheet, false));
    if (subgroups.isEmpty() && settings.isEmpty()) {
      sheet.lines("Nothing that is loaded belongs here.", Look.QUIET);
    }
  }

  private void renderSubgroups(Sheet sheet) {
    int widest =
        subgroups.stream()
            .mapToInt(MemberList::width)
            .filter(width -> width <= MAX_LINK_WIDTH)
            .max()
            .orElse(0);
    for (Subgroup subgroup : subgroups) {
      Links.button(sheet, visit, this, subgroup.tag(), subgroup.group());
      sheet.text(" ".repeat(Math.max(0, widest - width(subgroup)) + 2), Look.PLAIN);
      sheet.excerpt(subgroup.summary(), Look.PLAIN).endLine();
    }
  }

  private static int width(Subgroup subgroup) {
    return Row.of(subgroup.tag(), Look.PLAIN).width();
  }
}
