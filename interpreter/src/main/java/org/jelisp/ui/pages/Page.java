package org.jelisp.ui.pages;

import java.util.List;
import org.jelisp.ui.layout.Section;

/** What fills the screen below its buttons. */
public interface Page {
  String title();

  /** Returns its parts, of which there is at least one. This is asked after each change. */
  List<Section> sections();

  /** Returns the place of the section in which the focus starts. */
  default int firstSection() {
    return 0;
  }

  /** Returns the options and faces that are shown, to which the top buttons apply. */
  default List<SettingView> settings() {
    return List.of();
  }
}
