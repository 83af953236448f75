package org.jelisp.ui.layout;

import java.util.List;
import java.util.function.Consumer;

/** A control that acts when pressed. Its owner has one button for each role. */
public record Button(Object owner, String role, String hint, Consumer<Dialogs> action)
    implements Control {
  public static Object identityOf(Object owner, String role) {
    return List.of(owner, role);
  }

  @Override
  public Object identity() {
    return identityOf(owner, role);
  }
}
