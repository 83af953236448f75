package org.jelisp.ui.pages;

import java.util.List;
import org.jelisp.ui.layout.Sheet;

/** Members that were picked for some reason, such as by a search. */
final class ListPage implements Page {
  private final String title;
  private final MemberList members;

  ListPage(Visit visit, String title, List<Member> members) {
    this.title = title;
    this.members = new MemberList(visit, members);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public List<SettingView> settings() {
    return members.settings();
  }

  @Override
  public void render(Sheet sheet) {
    members.render(sheet, "Groups");
  }
}
