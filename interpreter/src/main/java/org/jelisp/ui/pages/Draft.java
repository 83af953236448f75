package org.jelisp.ui.pages;

import java.util.Objects;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Equality;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.ui.editors.Editor.Problem;
import org.jelisp.ui.editors.Messages;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.pages.ValueEditing.Form;
import org.jspecify.annotations.Nullable;

/** An option or a face together with the user's edits, which change nothing until installed. */
final class Draft {
  /** The setting as it was when last looked at; the remark says why its value is not in effect. */
  private record Snapshot(Object value, Status status, @Nullable String remark) {}

  final Setting setting;
  private final Visit visit;
  private @Nullable Snapshot snapshot;
  private @Nullable ValueEditing editing;
  private @Nullable Field comment;
  private Form form = Form.FIELDS;

  /** Whether the editor started from edits that were made in another form. */
  private boolean carriesEdits;

  private boolean installedHere;

  /** A value that is marked to be saved, but whose setter cannot run outside the editor. */
  private @Nullable Snapshot deferred;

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

  @Nullable String remark() {
    return snapshot().remark();
  }

  ValueEditing editing() {
    Snapshot present = snapshot();
    if (editing == null) {
      Form usable = present.status() == Status.MISMATCH ? Form.LISP : form;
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

  /** Tells whether the custom file lacks what is shown, or has something else. */
  boolean needsSaving() {
    return isEdited()
        || (setting.isUnsaved() && (status() != Status.STANDARD || setting.isSaved()));
  }

  boolean wouldBeLost() {
    return isEdited() || (installedHere && needsSaving());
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
    if (isValueEdited() || !isEdited()) {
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
    reset();
  }

  void discardEdits() {
    editing = null;
    comment = null;
    carriesEdits = false;
    markStale();
  }

  /** Forgets the edits, and also a value that waited to be saved. */
  void reset() {
    deferred = null;
    discardEdits();
  }

  void markStale() {
    snapshot = null;
  }

  private void installValue() {
    Object value = editing == null ? value() : editing.evaluate();
    Object expression = editing == null ? null : editing.expression();
    LispSignal obstacle = setting.setOrChoose(value);
    deferred =
        obstacle == null
            ? null
            : new Snapshot(
                value,
                Status.SET,
                "Its setter cannot run here, so it takes effect where it is loaded. "
                    + Messages.of(visit.lisp, obstacle));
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
      snapshot = takeSnapshot();
      if (editing != null && !isValueEdited() && !Equality.equal(editing.start, snapshot.value())) {
        editing = null;
      }
    }
    return snapshot;
  }

  private Snapshot takeSnapshot() {
    if (deferred != null) {
      return new Snapshot(
          deferred.value(), setting.isUnsaved() ? Status.SET : Status.SAVED, deferred.remark());
    }
    visit.customizables.load(setting.symbol());
    try {
      Status status = Status.of(setting.state());
      if (status == Status.MISMATCH && setting.refusal(setting.value()) == null) {
        return new Snapshot(
            setting.value(),
            status,
            "The declared type is at fault; this value can be set and saved.");
      }
      // Going back to the standard value is a change too, while another one is saved.
      boolean overridesSaved =
          status == Status.STANDARD && setting.isUnsaved() && setting.isSaved();
      return new Snapshot(setting.value(), overridesSaved ? Status.SET : status, null);
    } catch (LispSignal failure) {
      visit.lisp.part(OptionValues.class).requireError(failure);
      Object fallback =
          visit.lisp.part(Types.class).defaultValue(ValueEditing.typeOf(visit.lisp, setting));
      return new Snapshot(fallback, Status.UNKNOWN, Messages.of(visit.lisp, failure));
    }
  }
}
