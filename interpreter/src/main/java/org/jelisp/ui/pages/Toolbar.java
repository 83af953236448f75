package org.jelisp.ui.pages;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Dialogs.Item;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;

/** The buttons at the top, which apply to all the settings on the page that they concern. */
public final class Toolbar implements Section {
  /** The commands on all that is shown. */
  private enum Command {
    SET("Set", "Set all edited values for this run."),
    SAVE("Save", "Save all that you have edited or set, for future runs."),
    RESET_TO_CURRENT("Reset to Current", "Undo all edits."),
    RESET_TO_SAVED("Reset to Saved", "Go back to the saved values."),
    ERASE("Erase", "Go back to the standard values, and remove the saved ones.");

    private final String label;
    private final String hint;

    Command(String label, String hint) {
      this.label = label;
      this.hint = hint;
    }
  }

  private final Visit visit;

  public Toolbar(Visit visit) {
    this.visit = visit;
  }

  @Override
  public void render(Sheet sheet) {
    for (Command command : Command.values()) {
      sheet
          .button(
              command.label,
              new Button(
                  Toolbar.class, command.label, command.hint, dialogs -> run(command, dialogs)))
          .gap();
    }
    sheet.button("Finish", new Button(Toolbar.class, "Finish", "Leave Customize.", this::finish));
    sheet.rule();
  }

  public void set(Dialogs dialogs) {
    run(Command.SET, dialogs);
  }

  public void save(Dialogs dialogs) {
    run(Command.SAVE, dialogs);
  }

  /** Leaves, after asking if that would lose changes. */
  public void finish(Dialogs dialogs) {
    List<SettingView> unsaved = visit.unsaved();
    if (unsaved.isEmpty()) {
      visit.finish();
      return;
    }
    Changes changes = new Changes(visit, unsaved, dialogs);
    Runnable saveAndLeave =
        () -> {
          if (changes.save()) {
            visit.finish();
          }
        };
    dialogs.choose(
        "Not saved: " + changes.names(),
        List.of(
            Item.of("Save and Leave", saveAndLeave),
            Item.of("Leave without Saving", visit::finish),
            Item.of(
                "Review the Changes",
                () ->
                    visit.openList(
                        "Not saved", unsaved.stream().map(view -> view.member).toList())),
            Item.of("Cancel", () -> {})),
        0);
  }

  /** Offers the same commands as a menu, for the [State] button of a group. */
  void openMenu(String title, Dialogs dialogs) {
    dialogs.choose(
        title,
        Stream.of(Command.values())
            .map(command -> Item.of(command.label, () -> run(command, dialogs)))
            .toList(),
        0);
  }

  private void run(Command command, Dialogs dialogs) {
    Predicate<SettingView> edited = view -> view.draft.isEdited();
    switch (command) {
      case SET -> apply(edited, "Nothing here is edited.", dialogs, Changes::set);
      case SAVE ->
          apply(
              view -> view.draft.needsSaving(),
              "Nothing here needs saving.",
              dialogs,
              Changes::save);
      case RESET_TO_CURRENT ->
          apply(edited, "Nothing here is edited.", dialogs, Changes::resetToCurrent);
      case RESET_TO_SAVED ->
          apply(
              Changes::differsFromSaved,
              "Nothing here differs from what is saved.",
              dialogs,
              changes -> confirm("Reset", changes, changes::resetToSaved, dialogs));
      case ERASE ->
          apply(
              Changes::isCustomized,
              "Nothing here is customized.",
              dialogs,
              changes -> confirm("Erase", changes, changes::erase, dialogs));
    }
  }

  private void apply(
      Predicate<SettingView> concerned, String ifNone, Dialogs dialogs, Consumer<Changes> action) {
    List<SettingView> chosen = visit.page().settings().stream().filter(concerned).toList();
    if (chosen.isEmpty()) {
      dialogs.say(ifNone, Look.PLAIN);
    } else {
      action.accept(new Changes(visit, chosen, dialogs));
    }
  }

  private static void confirm(String verb, Changes changes, Runnable action, Dialogs dialogs) {
    dialogs.choose(
        verb + " " + changes.names() + "?",
        List.of(Item.of("Yes", action), Item.of("No", () -> {})),
        1);
  }
}
