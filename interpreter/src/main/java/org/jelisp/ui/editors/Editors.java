package org.jelisp.ui.editors;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Part;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.LispString;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** Builds the editor that a type calls for. */
public final class Editors {
  final Interpreter lisp;
  final Types types;
  final Samples samples;
  final OtherNames otherNames;

  /** The recursive types being expanded, so that a value which contains itself comes to an end. */
  private final List<Part> expanding = new ArrayList<>();

  public Editors(Interpreter lisp, Samples samples, OtherNames otherNames) {
    this.otherNames = otherNames;
    this.lisp = lisp;
    this.types = lisp.part(Types.class);
    this.samples = samples;
  }

  /** Returns the editor of a value; one that does not fit its type is edited as Lisp data. */
  public Editor forValue(Type type, Object value) {
    return forPart(new Part(0, type, value, false));
  }

  /** Returns an editor of any Lisp object, as text. */
  public Editor forLisp(Object value, String hint) {
    Object type = Lists.of(lisp.intern("sexp"), lisp.intern(":help-echo"), LispString.of(hint));
    return forValue(types.compile(type), value);
  }

  /** Returns an editor of a face spec: of what it says for this display, or of all its clauses. */
  public Editor forFace(Object spec, boolean allDisplays) {
    return allDisplays ? FaceEditor.ofClauses(this, spec) : FaceEditor.ofAttributes(this, spec);
  }

  /** Returns the editor of a child that the value did not have. */
  Editor forNewPart(int index, Type type, boolean spliced) {
    Editor editor = forPart(new Part(index, type, types.defaultValue(type), spliced));
    editor.startAsNew();
    return editor;
  }

  List<Editor> forParts(List<Part> parts) {
    return parts.stream().map(this::forPart).toList();
  }

  Editor forPart(Part part) {
    Type form = Labels.formOf(part.type());
    if (form instanceof Type.Constant) {
      return new ConstantEditor(this, part);
    } else if (form instanceof Type.Simple simple && !part.spliced()) {
      return forSimple(part, simple.kind());
    }
    List<Part> parts = types.split(part.type(), part.value(), part.spliced());
    if (parts != null) {
      if (form instanceof Type.Choice choice) {
        return new ChoiceEditor(this, part, choice, forPart(parts.get(0)));
      } else if (form instanceof Type.Repeat repeat) {
        return new RepeatEditor(this, part, repeat, forParts(parts));
      } else if (form instanceof Type.Members members) {
        return new MembersEditor(this, part, members, forParts(parts));
      } else if (form instanceof Type.Sequence) {
        return new SequenceEditor(this, part, forParts(parts));
      } else if (form instanceof Type.Deferred && !isExpanding(parts.get(0))) {
        return forRecursive(part, parts.get(0));
      }
    }
    return new TextEditor(this, part, Kind.ANYTHING);
  }

  private Editor forSimple(Part part, Kind kind) {
    return switch (kind) {
      case BOOLEAN -> new ToggleEditor(this, part);
      case OTHER -> new ConstantEditor(this, part);
      default -> new TextEditor(this, part, kind);
    };
  }

  private boolean isExpanding(Part target) {
    return expanding.stream()
        .anyMatch(outer -> outer.type() == target.type() && outer.value() == target.value());
  }

  private Editor forRecursive(Part part, Part target) {
    expanding.add(target);
    try {
      return new LazyEditor(this, part, forPart(target));
    } finally {
      expanding.remove(expanding.size() - 1);
    }
  }
}
