package org.jelisp.ui.pages;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;

/** Makes the sections that show members: tables of links to groups, and each option and face. */
final class MemberList {
  private static final int MAX_LINK_WIDTH = 28;

  private final Visit visit;
  private final List<Section> sections = new ArrayList<>();
  private final List<SettingView> settings = new ArrayList<>();

  MemberList(Visit visit) {
    this.visit = visit;
  }

  List<Section> sections() {
    return sections;
  }

  List<SettingView> settings() {
    return settings;
  }

  /** Adds the groups under a heading, and then the other members. */
  void add(String groupsHeading, List<Member> members) {
    addGroups(groupsHeading, members.stream().filter(Member::isGroup).toList());
    List<SettingView> views = visit.viewsOf(members);
    settings.addAll(views);
    sections.addAll(views);
  }

  /** Does as {@link #add}, and says so if there are none. */
  void addOrExcuse(String groupsHeading, List<Member> members) {
    add(groupsHeading, members);
    if (members.isEmpty()) {
      sections.add(sheet -> sheet.lines("Nothing that is loaded belongs here.", Look.QUIET));
    }
  }

  private void addGroups(String heading, List<Member> groups) {
    int widest =
        groups.stream()
            .mapToInt(group -> width(visit.customizables.plainTag(group)))
            .filter(width -> width <= MAX_LINK_WIDTH)
            .max()
            .orElse(0);
    for (int i = 0; i < groups.size(); i++) {
      Member group = groups.get(i);
      Documentation documentation = new Documentation(visit, group);
      boolean first = i == 0;
      boolean last = i == groups.size() - 1;
      sections.add(
          sheet -> {
            if (first) {
              sheet.text(heading, Look.HEADING).endLine();
            }
            sheet.indented(
                SettingView.INDENT,
                () -> renderLink(sheet, group, documentation.summary(), widest));
            if (last) {
              sheet.blankLine();
            }
          });
    }
  }

  private void renderLink(Sheet sheet, Member group, String summary, int widest) {
    String tag = visit.customizables.tag(group);
    Links.button(sheet, visit, this, tag, group);
    sheet.text(" ".repeat(Math.max(0, widest - width(tag)) + 2), Look.PLAIN);
    sheet.excerpt(summary, Look.PLAIN).endLine();
  }

  private static int width(String text) {
    return Row.of(text, Look.PLAIN).width();
  }
}
