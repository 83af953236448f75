package org.jelisp.ui.pages;

import java.util.List;
import org.jelisp.ui.layout.Section;

/** One option or face, with all of its value and documentation. */
final class SettingPage implements Page {
  private final Visit visit;
  private final SettingView view;
  private final List<Member> parents;

  SettingPage(Visit visit, Member member) {
    this.visit = visit;
    this.view = visit.view(member);
    this.parents = visit.customizables.parentsOf(member);
    view.unfold();
  }

  @Override
  public String title() {
    return (view.isFace() ? "Face: " : "Option: ") + view.member.symbol().name();
  }

  @Override
  public List<SettingView> settings() {
    return List.of(view);
  }

  @Override
  public List<Section> sections() {
    return parents.isEmpty()
        ? List.of(view)
        : List.of(sheet -> Links.parents(sheet, visit, this, parents), view);
  }

  @Override
  public int firstSection() {
    return parents.isEmpty() ? 0 : 1;
  }
}
