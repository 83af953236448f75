package org.jelisp.ui.pages;

import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** The documentation of a member: its first line, and on request the rest with the links. */
final class Documentation {
  /** A line at least this long was broken to fill it, and may be joined to the next. */
  private static final int FILLED_LINE = 55;

  private final Visit visit;
  private final Member member;
  private @Nullable String text;
  private boolean unfolded;

  Documentation(Visit visit, Member member) {
    this.visit = visit;
    this.member = member;
  }

  void unfold() {
    unfolded = true;
  }

  String summary() {
    return text().lines().findFirst().orElse("");
  }

  void render(Sheet sheet) {
    String rest = text().substring(summary().length()).replaceFirst("^\r?\n", "");
    Links links = new Links(visit, member.symbol());
    sheet.text(summary(), Look.PLAIN);
    if (!rest.isBlank() || links.exist()) {
      String hint = unfolded ? "Show only the first line." : "Show all the documentation.";
      sheet
          .gap()
          .button(
              unfolded ? "Less" : "More",
              new Button(this, "doc", hint, dialogs -> unfolded = !unfolded));
    }
    sheet.endLine();
    if (unfolded) {
      sheet.lines(unfilled(rest), Look.PLAIN);
      links.render(sheet);
    }
  }

  /** Lays out all of it, with no button. */
  void renderWhole(Sheet sheet) {
    sheet.lines(unfilled(text()), Look.PLAIN);
    new Links(visit, member.symbol()).render(sheet);
  }

  private String text() {
    if (text == null) {
      text = visit.customizables.doc(member);
    }
    return text;
  }

  /** Joins the lines of running prose, so that it wraps evenly at any width. */
  private static String unfilled(String text) {
    StringBuilder joined = new StringBuilder();
    String previous = null;
    for (String line : text.lines().toList()) {
      if (previous != null) {
        boolean continues = previous.length() >= FILLED_LINE && isProse(previous) && isProse(line);
        joined.append(!continues ? "\n" : previous.endsWith(".") ? "  " : " ");
      }
      joined.append(line);
      previous = line;
    }
    return joined.toString();
  }

  private static boolean isProse(String line) {
    return !line.isEmpty()
        && !line.matches("(\\s|[-*+] |\\d+[.)] ).*")
        && !line.contains("   ")
        && !line.contains("\t");
  }
}
