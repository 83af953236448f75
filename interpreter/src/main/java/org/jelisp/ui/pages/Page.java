package org.jelisp.ui.pages;

import java.util.List;
import org.jelisp.ui.layout.Sheet;

/** What fills the screen below its buttons. */
public interface Page {
  String title();

  void render(Sheet sheet);

  /** Returns the options and faces that are shown, to which the top buttons apply. */
  default List<SettingView> settings() {
    return List.of();
  }
}
