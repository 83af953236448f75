package org.jelisp.ui.pages;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;

/** Something that can be customized, as a group lists it. */
public record Member(Symbol symbol, Role role) {
  /** What a member is. */
  public enum Role {
    GROUP("custom-group"),
    OPTION("custom-variable"),
    FACE("custom-face");

    private final String widget;

    Role(String widget) {
      this.widget = widget;
    }
  }

  public static Member option(Symbol symbol) {
    return new Member(symbol, Role.OPTION);
  }

  public static Member group(Symbol symbol) {
    return new Member(symbol, Role.GROUP);
  }

  /** Returns the members in a list of (SYMBOL WIDGET), each once, but for unknown widgets. */
  public static List<Member> listedIn(Object entries) {
    Set<Member> members = new LinkedHashSet<>();
    for (Object entry : Lists.elements(entries)) {
      for (Role role : Role.values()) {
        if (Lists.car(entry) instanceof Symbol symbol
            && Lists.nth(1, entry) instanceof Symbol widget
            && widget.name().equals(role.widget)) {
          members.add(new Member(symbol, role));
        }
      }
    }
    return List.copyOf(members);
  }

  public boolean isGroup() {
    return role == Role.GROUP;
  }

  /** Returns the kind of setting that it is, unless it is a group. */
  public SettingKind kind() {
    return role == Role.FACE ? SettingKind.FACE : SettingKind.OPTION;
  }
}
