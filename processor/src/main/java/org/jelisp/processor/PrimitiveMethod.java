package org.jelisp.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** What follows from the signature and Javadoc of one primitive. */
record PrimitiveMethod(ExecutableElement method, int id, String javadoc) {
  private static final List<String> DIRECT_ARGUMENTS = List.of("a", "b", "c", "d");

  boolean isStatic() {
    return method.getModifiers().contains(Modifier.STATIC);
  }

  /** Tells whether it is called with no argument array. */
  boolean isDirect() {
    return !isSpecialForm() && maxArgs() <= DIRECT_ARGUMENTS.size();
  }

  String switchCase(String owner) {
    List<String> arguments = new ArrayList<>();
    int index = 0;
    for (VariableElement parameter : method.getParameters()) {
      if (isInterpreter(parameter)) {
        arguments.add("lisp");
      } else if (isRest(parameter)) {
        arguments.add("from(arguments, " + index + ")");
      } else {
        String value = isDirect() ? DIRECT_ARGUMENTS.get(index) : "at(arguments, " + index + ")";
        arguments.add(converted(parameter.asType(), value));
        index++;
      }
    }
    String call =
        (isStatic() ? owner : "owner")
            + "."
            + method.getSimpleName()
            + "("
            + String.join(", ", arguments)
            + ")";
    return "      case " + id + ": " + returned(call) + "\n";
  }

  /** Returns the fields of a {@code Subr.Spec}, separated by tabs. */
  String indexLine(String table) {
    String doc = docstring().replace("\t", " ").replace("\n", "\t");
    return String.join(
            "\t",
            attribute("value", ""),
            kind(),
            "" + minArgs(),
            "" + maxArgs(),
            table,
            "" + id,
            doc)
        + "\n";
  }

  private static String converted(TypeMirror type, String value) {
    String conversion =
        switch (nameOf(type)) {
          case "java.lang.Object" -> value;
          case "java.lang.String" -> "LispString.from(" + value + ").toString()";
          case "long", "java.lang.Long" -> "Expect.fixnum(" + value + ")";
          case "int" -> "Expect.character(" + value + ")";
          case "double" -> "Expect.number(" + value + ")";
          case "boolean" -> value + " != Symbol.NIL";
          default -> nameOf(type) + ".from(" + value + ")";
        };
    return has(type, "Nullable") ? value + " == Symbol.NIL ? null : " + conversion : conversion;
  }

  private String returned(String call) {
    TypeMirror type = method.getReturnType();
    return switch (nameOf(type)) {
      case "void" -> call + "; return Symbol.NIL;";
      case "boolean" -> "return Symbol.of(" + call + ");";
      case "int" -> "return (long) " + call + ";";
      case "java.lang.String" -> "return string(" + call + ");";
      default -> has(type, "Nullable") ? "return orNil(" + call + ");" : "return " + call + ";";
    };
  }

  private static String nameOf(TypeMirror type) {
    return type instanceof DeclaredType declared
        ? declared.asElement().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  private String docstring() {
    StringBuilder usage = new StringBuilder("(fn");
    for (VariableElement parameter : lispParameters()) {
      String name = parameter.getSimpleName().toString().replaceAll("([A-Z])", "-$1");
      usage.append(isRest(parameter) ? " &rest " : has(parameter, "Opt") ? " &optional " : " ");
      usage.append(name.toUpperCase(Locale.ROOT));
    }
    String text =
        javadoc.strip().replaceAll("(?m)^ (<p>)?", "").replaceAll("\\{@code ([^}]*)}", "`$1'");
    // The first line of a docstring is its summary, however the formatter has wrapped it.
    String[] summaryAndRest = text.split("(?<=\\.)\\s(?=\\s*[A-Z])", 2);
    String rest = summaryAndRest.length > 1 ? "\n" + summaryAndRest[1] : "";
    return summaryAndRest[0].replace('\n', ' ') + rest + "\n\n" + usage + ")";
  }

  private int minArgs() {
    return (int) lispParameters().stream().takeWhile(p -> !isRest(p) && !has(p, "Opt")).count();
  }

  private int maxArgs() {
    return method.isVarArgs() ? Integer.MAX_VALUE : lispParameters().size();
  }

  /** Leaves out the interpreter, and the analyzer that a special form takes first. */
  private List<? extends VariableElement> lispParameters() {
    return method.getParameters().stream()
        .filter(p -> !isInterpreter(p))
        .skip(isSpecialForm() ? 1 : 0)
        .toList();
  }

  private static boolean isInterpreter(VariableElement parameter) {
    return nameOf(parameter.asType()).endsWith(".Interpreter");
  }

  private boolean isRest(VariableElement parameter) {
    List<? extends VariableElement> all = method.getParameters();
    return method.isVarArgs() && parameter.equals(all.get(all.size() - 1));
  }

  private boolean isSpecialForm() {
    return kind().equals("SPECIAL_FORM");
  }

  private String kind() {
    return attribute("kind", "FUNCTION");
  }

  private String attribute(String name, String fallback) {
    return method.getAnnotationMirrors().stream()
        .filter(mirror -> nameOf(mirror.getAnnotationType()).endsWith(".Primitive"))
        .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .map(entry -> entry.getValue().getValue().toString())
        .findFirst()
        .orElse(fallback);
  }

  private static boolean has(AnnotatedConstruct construct, String annotation) {
    return construct.getAnnotationMirrors().stream()
        .anyMatch(mirror -> nameOf(mirror.getAnnotationType()).endsWith("." + annotation));
  }
}
