package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jelisp.custom.types.Declaration;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Short texts about types and values, for menus, check boxes and hints. */
final class Labels {
  private Labels() {}

  /** Returns the type that gives the parts, which a {@code :match} function does not change. */
  static Type formOf(Type type) {
    return type instanceof Type.Custom custom ? custom.base() : type;
  }

  static String ofValue(Object value) {
    return Printer.prin1(value);
  }

  /** Returns the name of an alternative or a member. */
  static String of(Type type) {
    String tag = type.declaration().menuTag();
    Type form = formOf(type);
    if (form instanceof Type.Sequence sequence && hasNoTagOfItsOwn(sequence)) {
      Type key = keyOf(sequence);
      if (key != null) {
        return of(key);
      }
    }
    if (tag != null && !tag.isBlank()) {
      return tag.strip();
    }
    return form instanceof Type.Constant constant
        ? ofValue(constant.value())
        : Types.describe(type);
  }

  /** Returns the names of alternatives; those that would share one are described instead. */
  static List<String> ofAll(List<Type> types) {
    List<String> names = types.stream().map(Labels::of).toList();
    return types.stream()
        .map(
            type ->
                formOf(type) instanceof Type.Constant || Collections.frequency(names, of(type)) == 1
                    ? of(type)
                    : Messages.sentence(Types.describe(type)))
        .toList();
  }

  /** Returns the {@code :help-echo} of a type, or else its {@code :doc} or the standard hint. */
  static String hint(Interpreter lisp, Declaration declared, String standard) {
    Object echo = declared.get(":help-echo");
    String own =
        lisp.isFunction(echo) ? textFrom(lisp, echo, declared.widget()) : declared.helpEcho();
    String doc = declared.doc();
    return own != null ? own : doc != null ? firstLine(doc) : standard;
  }

  /** Returns the first line of the documentation of an item, such as a {@code function-item}. */
  static @Nullable String summaryOf(Interpreter lisp, Declaration declared, Object value) {
    String doc = declared.doc();
    Object source = declared.get(":documentation-property");
    if (doc == null && lisp.isFunction(source)) {
      doc = textFrom(lisp, source, value);
    } else if (doc == null && source != NIL && value instanceof Symbol name) {
      doc = lisp.get(name, source) instanceof LispString text ? text.toString() : null;
    }
    return doc == null ? null : firstLine(doc);
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }

  /** A label is not worth an error: its function may need the editor. */
  private static @Nullable String textFrom(Interpreter lisp, Object function, Object argument) {
    try {
      return lisp.call(function, argument) instanceof LispString text ? text.toString() : null;
    } catch (LispSignal failure) {
      return null;
    }
  }

  static boolean hasNoTagOfItsOwn(Type.Sequence sequence) {
    String tag = sequence.declaration().menuTag();
    return tag == null || Set.of("List", "Cons-cell", "Vector").contains(tag);
  }

  /** Returns the child that names a sequence which starts with a constant key. */
  private static @Nullable Type keyOf(Type.Sequence sequence) {
    List<Type> children = sequence.children();
    if (children.isEmpty() || !(children.get(0) instanceof Type.Constant key)) {
      return null;
    }
    boolean unseen = "".equals(key.declaration().format());
    return unseen && children.size() > 1 ? children.get(1) : key;
  }
}
