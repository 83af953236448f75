package org.jelisp.ui.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.syntax.Printer;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jelisp.ui.pages.Member.Role;
import org.jspecify.annotations.Nullable;

/** The {@code :link} references of a symbol. Those that lead to a page here are buttons. */
final class Links {
  private final Visit visit;
  private final Symbol owner;
  private final List<Object> links;

  Links(Visit visit, Symbol owner) {
    this.visit = visit;
    this.owner = owner;
    this.links =
        new ArrayList<>(Lists.elements(visit.customizables.property(owner, "custom-links")));
    Collections.reverse(links);
  }

  /** Adds a button that opens the page of a member. */
  static void button(Sheet sheet, Visit visit, Object owner, String label, Member target) {
    String name = target.role().name().toLowerCase(Locale.ROOT) + " " + target.symbol().name();
    sheet.button(
        label, new Button(owner, name, "Open the " + name + ".", dialogs -> visit.open(target)));
  }

  /** Adds a line of buttons for the groups that a member is in, if there are any. */
  static void parents(Sheet sheet, Visit visit, Page page, List<Member> parents) {
    if (!parents.isEmpty()) {
      sheet.text("Parent groups:", Look.QUIET);
      parents.forEach(
          parent -> button(sheet.gap(), visit, page, visit.customizables.tag(parent), parent));
      sheet.blankLine();
    }
  }

  boolean exist() {
    return !links.isEmpty();
  }

  void render(Sheet sheet) {
    for (int i = 0; i < links.size(); i++) {
      if (links.get(i) instanceof Cons link && link.cdr instanceof Cons) {
        sheet.text("See also:", Look.QUIET).gap();
        render(sheet, List.of(owner, i), link);
        sheet.endLine();
      }
    }
  }

  private void render(Sheet sheet, Object identity, Cons link) {
    List<Object> parts = Lists.elements(link);
    String type = Printer.princ(link.car);
    String target = Printer.princ(parts.get(parts.size() - 1));
    String tag =
        Lists.plistGet(link.cdr, visit.lisp.intern(":tag")) instanceof LispString own
            ? own.toString()
            : null;
    Member member = memberAt(type, target);
    if (member != null) {
      button(sheet, visit, identity, tag != null ? tag : visit.customizables.tag(member), member);
    } else {
      sheet.text((tag != null ? tag + ": " : introduction(type)) + target, Look.PLAIN);
    }
  }

  private @Nullable Member memberAt(String type, String name) {
    Role role =
        switch (type) {
          case "custom-group-link" -> Role.GROUP;
          case "variable-link" -> Role.OPTION;
          case "face-link" -> Role.FACE;
          default -> null;
        };
    if (role == null) {
      return null;
    }
    Member member = new Member(visit.lisp.intern(name), role);
    return visit.customizables.named(member.symbol()).contains(member) ? member : null;
  }

  private static String introduction(String type) {
    return switch (type) {
      case "custom-manual", "info-link" -> "the manual, ";
      case "emacs-commentary-link" -> "the commentary of ";
      case "emacs-library-link" -> "the library ";
      case "function-link" -> "the function ";
      case "variable-link" -> "the variable ";
      case "file-link" -> "the file ";
      default -> "";
    };
  }
}
