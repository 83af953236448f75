package org.jelisp.ui.pages;

import org.jelisp.custom.state.Setting;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;
import org.jelisp.ui.editors.Editor.Problem;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** The lines of one option or face: its name and value, its state, and its documentation. */
public final class SettingView implements Section {
  static final int INDENT = 3;
  private static final int SHORT_TEXT = 60;
  private static final int SHORT_ROWS = 8;

  final Member member;
  final Draft draft;

  private final Visit visit;
  private final Documentation documentation;

  /** Null until the value is first laid out, and its length decides. */
  private @Nullable Boolean valueShown;

  SettingView(Visit visit, Member member) {
    this.visit = visit;
    this.member = member;

    this.draft = new Draft(visit, Setting.of(visit.lisp, member.kind(), member.symbol()));

    this.documentation =
        new Documentation(visit, new Member(draft.setting.symbol(), member.role()));
  }

  String tag() {
    return visit.customizables.tag(member);
  }

  @Override
  public Runnable checkpoint() {
    return draft.checkpoint();
  }

  void showValue() {
    valueShown = true;
  }

  /** Shows all there is, for a page that has nothing else. */
  void unfold() {
    showValue();
    documentation.unfold();
  }

  /** Lays it out. A failure is shown in its place, and leaves the rest of the page usable. */
  @Override
  public void render(Sheet sheet) {
    sheet.text(tag() + ":", Look.HEADING).gap();
    sheet.indented(
        INDENT,
        () -> {
          String failure =
              visit.attempt(
                  () -> {
                    renderValue(sheet);
                    renderState(sheet);
                    documentation.render(sheet);
                  });
          if (failure != null) {
            sheet.lines("! Cannot be shown: " + failure, Look.PROBLEM);
          }
        });
    sheet.blankLine();
  }

  boolean isFace() {
    return member.role() == Member.Role.FACE;
  }

  Object stateButtonIdentity() {
    return Button.identityOf(this, "state");
  }

  private void renderValue(Sheet sheet) {
    boolean shown = isValueShown();
    String hint =
        (shown ? "Hide the value of " : "Show the value of ") + member.symbol().name() + ".";
    sheet
        .button(
            shown ? "Hide" : "Show",
            new Button(this, "visibility", hint, dialogs -> valueShown = !shown))
        .gap();
    if (visit.page() instanceof SettingPage) {
      sheet.offerFocus();
    }
    if (isFace()) {
      sheet.sample("Sample: the quick brown fox", sample()).gap();
    }
    if (shown) {
      draft.editing().editor.renderAfterName(sheet);
      Problem problem = draft.problem();
      if (problem != null && problem.field() == null) {
        sheet.lines("! " + problem.message(), Look.PROBLEM);
      }
    } else if (!isFace() && !draft.isEdited()) {
      sheet.excerpt(Excerpt.of(draft.value()), Look.QUIET);
    }
    sheet.endLine();
  }

  private void renderState(Sheet sheet) {
    Status status = draft.status();
    String hint = "Set, save or reset " + member.symbol().name() + ".";
    sheet.button(
        "State",
        new Button(this, "state", hint, dialogs -> new StateMenu(visit, this, dialogs).open()));
    sheet.text(":", Look.PLAIN).gap().text(status.text(), status.look()).endLine();
    draft.remarks().forEach(remark -> sheet.lines(remark, Look.QUIET));
    Field comment = draft.commentField();
    if (comment != null) {
      sheet.text("Comment:", Look.PLAIN).gap().field(comment, Look.FIELD).endLine();
    }
  }

  private Look sample() {
    Object edited = draft.isEdited() ? draft.editing().knownValue() : null;
    return edited != null
        ? visit.samples.ofSpec(edited)
        : visit.samples.ofFace(draft.setting.symbol());
  }

  private boolean isValueShown() {
    if (valueShown == null) {
      valueShown = !isFace() && isShort();
    }
    return valueShown;
  }

  private boolean isShort() {
    PrintSettings settings = new PrintSettings();
    settings.length = SHORT_TEXT;
    settings.circle = true;
    String printed = Printer.print(draft.value(), settings, true).toString();
    if (printed.length() > SHORT_TEXT || printed.contains("\n")) {
      return false;
    }
    Sheet trial = new Sheet(2 * SHORT_TEXT);
    draft.editing().editor.renderAfterName(trial);
    return trial.rows().size() <= SHORT_ROWS;
  }
}
