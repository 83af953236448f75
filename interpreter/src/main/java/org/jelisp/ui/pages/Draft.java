package org.jelisp.ui.pages;

import java.util.List;
import java.util.Objects;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.state.Stamp;
import org.jelisp.custom.state.State;
import org.jelisp.data.Equality;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.ui.editors.Editor.Problem;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.pages.ValueEditing.Form;
import org.jspecify.annotations.Nullable;

/** An option or a face together with the user's edits, which change nothing until installed. */
final class Draft {
  final Setting setting;
  private final Visit visit;
  private @Nullable Snapshot snapshot;
  private @Nullable ValueEditing editing;
  private @Nullable Field comment;
  private Form form = Form.FIELDS;

  /** Whether the editor started from edits that were made in another form. */
  private boolean carriesEdits;

  private boolean installedHere;

  /** What {@link #statusInGroup} last found, and when. */
  private Status summary = Status.STANDARD;

  private @Nullable Stamp summarized;

  Draft(Visit visit, Setting setting) {
    this.visit = visit;
    this.setting = setting;
  }

  /** Returns the value that editing starts from. */
  Object value() {
    return snapshot().value();
  }

  Status status() {
    return isEdited() ? Status.EDITED : snapshot().status();
  }

  /**
   * Returns the status apart from edits, quickly enough to be asked of thousands after a change.
   */
  Status statusInGroup() {
    if (summarized == null || !summarized.isCurrent()) {
      summary = summarize();
      summarized = new Stamp(setting);
    }
    return summary;
  }

  /** Most members have their standard value, and need no check of their type. */
  private Status summarize() {
    try {
      return !setting.isUnsaved() && setting.origin(setting.chosenValue()) == State.STANDARD
          ? Status.STANDARD
          : snapshot().status();
    } catch (LispSignal failure) {
      visit.lisp.part(OptionValues.class).requireError(failure);
      return Status.UNKNOWN;
    }
  }

  List<String> remarks() {
    return snapshot().remarks();
  }

  ValueEditing editing() {
    Snapshot present = snapshot();
    if (editing == null) {
      boolean needsLisp =
          present.status() == Status.MISMATCH
              || (present.status() == Status.UNKNOWN && setting.isSaved());
      Form usable = needsLisp ? Form.LISP : form;
      editing = new ValueEditing(visit, setting, usable, present.value());
    }
    return editing;
  }

  /** Returns the field of the comment, or null if there is no comment and none is being added. */
  @Nullable Field commentField() {
    return comment != null || setting.comment() != null ? openComment() : null;
  }

  Field openComment() {
    if (comment == null) {
      comment = new Field(storedComment(), "A note of your own, saved with the value.", null);
    }
    return comment;
  }

  boolean isEdited() {
    return isValueEdited() || (comment != null && !comment.text().equals(storedComment()));
  }

  /** Tells whether the user has edited or set something that the custom file lacks. */
  boolean needsSaving() {
    return isEdited()
        || (setting.isUnsaved()
            && (installedHere || visit.workplace.isInteractive())
            && (status() != Status.STANDARD || setting.isSaved()));
  }

  /** Tells whether the user has set it during this visit, and has not saved it yet. */
  boolean isSetHere() {
    return installedHere && setting.isUnsaved();
  }

  boolean wouldBeLost() {
    return isEdited() || (isSetHere() && needsSaving());
  }

  @Nullable Problem problem() {
    return isValueEdited() || snapshot().status() == Status.MISMATCH ? editing().problem() : null;
  }

  /** Presents the value in another form, with the edits so far. Signals if they cannot be kept. */
  void switchTo(Form other) {
    ValueEditing present = editing();
    Problem problem = other == Form.LISP ? present.editor.problem() : present.problem();
    if (problem != null) {
      throw Signals.of("user-error", "Mend the value first. " + problem.message());
    }
    Object value = present.knownValue();
    if (value == null) {
      throw Signals.of("user-error", "Set the expression first, so that it has a value");
    }
    carriesEdits = isValueEdited();
    form = other;
    editing = new ValueEditing(visit, setting, other, value);
  }

  /** Sets what is shown for this run. Signals, and keeps the edits, if that is refused. */
  void install() {
    if (snapshot().status() == Status.UNKNOWN
        && !isValueEdited()
        && setting.isSaved() != isEdited()) {
      // Neither is the placeholder for a saved expression to be set, nor saved for a comment's
      // sake.
      throw Signals.of("user-error", "Its value is not known here; edit it first");
    } else if (isValueEdited() || !isEdited()) {
      installValue();
    }
    if (comment != null) {
      setting.setComment(comment.text());
    }
    installedHere = true;
    discardEdits();
  }

  void useBackup() {
    setting.useBackup();
    installedHere = true;
    discardEdits();
  }

  void discardEdits() {
    editing = null;
    comment = null;
    carriesEdits = false;
    markStale();
  }

  /** Returns an action that brings back the present editor, even after the value has been set. */
  Runnable checkpoint() {
    ValueEditing editingThen = editing;
    Field commentThen = comment;
    Form formThen = form;
    boolean carriedEdits = carriesEdits;
    return () -> {
      carriesEdits =
          editingThen != null && (!Equality.equal(editingThen.start, value()) || carriedEdits);
      editing = editingThen;
      comment = commentThen;
      form = formThen;
    };
  }

  /** Makes a value the edited one. */
  void propose(Object value) {
    carriesEdits = !Equality.equal(value, value());
    editing = new ValueEditing(visit, setting, form, value);
  }

  /** Returns the value with the edits so far, as far as that can be told without running code. */
  Object shownValue() {
    return editing == null ? value() : Objects.requireNonNullElse(editing.knownValue(), value());
  }

  void markStale() {
    snapshot = null;
  }

  private void installValue() {
    Object value = editing == null ? value() : editing.evaluate();
    Object expression = editing == null ? null : editing.expression();
    setting.setOrChoose(value);
    if (expression != null) {
      setting.recordExpression(expression);
    }
  }

  private boolean isValueEdited() {
    return carriesEdits || (editing != null && editing.editor.isEdited());
  }

  private String storedComment() {
    return Objects.requireNonNullElse(setting.comment(), "");
  }

  private Snapshot snapshot() {
    if (snapshot == null) {
      snapshot = Snapshot.of(visit, setting);
      if (editing != null && !isValueEdited() && !Equality.equal(editing.start, snapshot.value())) {
        editing = null;
      }
    }
    return snapshot;
  }
}
