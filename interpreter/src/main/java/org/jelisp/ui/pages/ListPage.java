package org.jelisp.ui.pages;

import java.util.List;
import org.jelisp.ui.layout.Section;

/** Members that were picked for some reason, such as by a search. */
record ListPage(String title, MemberList members) implements Page {
  @Override
  public List<Section> sections() {
    return members.sections();
  }

  @Override
  public List<SettingView> settings() {
    return members.settings();
  }
}
