package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jelisp.custom.types.Part;
import org.jelisp.data.Cons;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.ui.layout.Sheet;

/** Edits a face spec through a tidier view of it, which becomes the spec only once edited. */
final class FaceEditor extends Editor {
  private final Editor view;
  private final UnaryOperator<Object> toSpec;

  private FaceEditor(Editors editors, Object spec, Editor view, UnaryOperator<Object> toSpec) {
    super(editors, new Part(0, view.origin.type(), spec, false));
    this.view = view;
    this.toSpec = toSpec;
  }

  /** Shows the attributes that apply on this display; edited, they apply on all. */
  static Editor ofAttributes(Editors editors, Object spec) {
    Object chosen = Objects.requireNonNullElse(editors.samples.display.choose(spec), NIL);
    Editor view = view(editors, "custom-face-edit", withoutRepeats(editors.lisp, chosen));
    return new FaceEditor(editors, spec, view, attributes -> Lists.of(Lists.of(T, attributes)));
  }

  static Editor ofClauses(Editors editors, Object spec) {
    ListBuilder clauses = new ListBuilder();
    for (Object clause : Lists.elements(spec)) {
      Object written = Lists.cdr(clause);
      Object attributes = Lists.isList(Lists.car(written)) ? Lists.car(written) : written;
      clauses.add(Lists.of(Lists.car(clause), withoutRepeats(editors.lisp, attributes)));
    }
    return new FaceEditor(
        editors, spec, view(editors, "custom-face-all", clauses.build()), UnaryOperator.identity());
  }

  @Override
  List<Editor> children() {
    return List.of(view);
  }

  @Override
  Object editedValue() {
    return toSpec.apply(view.value());
  }

  @Override
  void renderValue(Sheet sheet) {
    view.render(sheet, false);
  }

  @Override
  String format() {
    return "\n%v";
  }

  private static Editor view(Editors editors, String typeName, Object value) {
    return editors.forValue(editors.types.compile(editors.lisp.intern(typeName)), value);
  }

  /** Keeps the last value of each attribute, unless that is nothing or {@code unspecified}. */
  private static Object withoutRepeats(Interpreter lisp, Object attributes) {
    Map<Object, Object> last = new LinkedHashMap<>();
    for (Object rest = attributes; rest instanceof Cons key; rest = Lists.cdr(key.cdr)) {
      last.put(key.car, Lists.car(key.cdr));
    }
    Set<Object> colors = Set.of(lisp.intern(":foreground"), lisp.intern(":background"));
    ListBuilder kept = new ListBuilder();
    last.forEach(
        (key, value) -> {
          if (value != lisp.intern("unspecified") && !(value == NIL && colors.contains(key))) {
            kept.add(key);
            kept.add(value);
          }
        });
    return kept.build();
  }
}
