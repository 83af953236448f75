package org.jelisp.ui.pages;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.state.Settings;
import org.jelisp.ui.editors.Editor.Problem;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;

/** Sets, saves and resets some settings, and tells the user how it went. */
final class Changes {
  private final Visit visit;
  private final List<SettingView> views;
  private final Dialogs dialogs;

  Changes(Visit visit, List<SettingView> views, Dialogs dialogs) {
    this.visit = visit;
    this.views = views;
    this.dialogs = dialogs;
  }

  static boolean differsFromSaved(SettingView view) {
    return view.draft.needsSaving()
        || Set.of(Status.CHANGED, Status.MISMATCH).contains(view.draft.status());
  }

  static boolean isCustomized(SettingView view) {
    return differsFromSaved(view) || view.draft.setting.isSaved();
  }

  /** Returns the name of the only setting, or else their number. */
  String names() {
    return views.size() == 1 ? views.get(0).tag() : views.size() + " settings";
  }

  void set() {
    if (install(views)) {
      report("Set " + names() + " for this run.");
    }
  }

  /**
   * Sets what is edited and then saves all in one write. Returns false if an edit is refused, or
   * there is a warning to read.
   */
  boolean save() {
    List<SettingView> edited = views.stream().filter(view -> view.draft.isEdited()).toList();
    if (!areValid(views) || !install(edited)) {
      return false;
    }
    visit.refresh();
    Set<Setting> setHere =
        views.stream()
            .map(view -> view.draft)
            .filter(Draft::isSetHere)
            .map(draft -> draft.setting)
            .collect(Collectors.toSet());
    settings().save(visit.file(), setHere::contains);
    String saved = "Saved " + names() + " in " + FileAccess.nameOf(visit.file().path()) + ".";
    List<String> warnings = visit.workplace.warningsAfterSaving(settings().members());
    if (warnings.isEmpty()) {
      report(saved);
    } else {
      dialogs.say(saved + "  But: " + String.join("; ", warnings), Look.PENDING);
    }
    return warnings.isEmpty();
  }

  void resetToCurrent() {
    List<Runnable> edits = views.stream().map(SettingView::checkpoint).toList();
    dialogs.undoable(() -> edits.forEach(Runnable::run));
    views.forEach(view -> view.draft.discardEdits());
    report("Undid the edits of " + names() + ".");
  }

  void resetToSaved() {
    if (forEach(views, Changes::resetToSaved)) {
      report("Reset " + names() + " to what is saved, themed or standard.");
    }
  }

  void erase() {
    visit.refresh();
    boolean anySaved = views.stream().anyMatch(view -> view.draft.setting.isSaved());

    settings().unsave(anySaved ? visit.file() : null);
    if (forEach(views, Changes::resetToSaved)) {
      report("Erased the customization of " + names() + ".");
    }
  }

  void useBackup() {
    if (forEach(views, Draft::useBackup)) {
      report("Set " + names() + " to the backup value.");
    }
  }

  private static void resetToSaved(Draft draft) {
    draft.discardEdits();
    draft.setting.resetToSaved();
  }

  private Settings settings() {
    return new Settings(views.stream().map(view -> view.draft.setting).toList());
  }

  /** Installs none unless all are valid. */
  private boolean install(List<SettingView> chosen) {
    return areValid(chosen) && forEach(chosen, Draft::install);
  }

  private boolean areValid(List<SettingView> chosen) {
    for (SettingView view : chosen) {
      Problem problem = view.draft.problem();
      if (problem != null) {
        refuse(view, problem);
        return false;
      }
    }
    return true;
  }

  /** Stops at the first setting whose Lisp code fails. */
  private boolean forEach(List<SettingView> chosen, Consumer<Draft> change) {
    for (SettingView view : chosen) {
      String failure = visit.attempt(() -> change.accept(view.draft));
      visit.refresh();
      if (failure != null) {
        refuse(view, new Problem(failure, null));
        return false;
      }
    }
    return true;
  }

  private void refuse(SettingView view, Problem problem) {
    if (!visit.page().sections().contains(view)) {
      visit.open(view.member);
    }
    view.showValue();
    Field field = problem.field();
    dialogs.focus(view, field != null ? field : view.stateButtonIdentity());
    dialogs.say(view.tag() + " is not changed. " + problem.message(), Look.PROBLEM);
  }

  private void report(String message) {
    dialogs.say(message, Look.SETTLED);
  }
}
