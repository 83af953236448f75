package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelisp.custom.types.Kind;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.ui.layout.Field.Completion;
import org.jelisp.ui.layout.Look;
import org.jspecify.annotations.Nullable;

/** Finds what the text of a field could be completed to. */
final class Completions {
  private final Interpreter lisp;
  private final Samples samples;
  private final OtherNames otherNames;

  Completions(Editors editors) {
    this.lisp = editors.lisp;
    this.samples = editors.samples;
    this.otherNames = editors.otherNames;
  }

  /** Returns the Lisp function that tells whether a name of that kind is defined, if any does. */
  static @Nullable String predicateOf(Kind kind) {
    return switch (kind) {
      case FUNCTION -> "functionp";
      case VARIABLE -> "boundp";
      case FACE -> "facep";
      case CODING_SYSTEM -> "coding-system-p";
      default -> null;
    };
  }

  @Nullable Function<String, List<Completion>> forKind(Kind kind) {
    String predicate = predicateOf(kind);
    if (predicate != null) {
      return text -> names(text.strip(), predicate, kind);
    }
    return switch (kind) {
      case FILE, DIRECTORY -> text -> files(text, kind == Kind.DIRECTORY);
      case COLOR -> this::colors;
      default -> null;
    };
  }

  private List<Completion> names(String prefix, String predicate, Kind kind) {
    Stream<String> defined =
        lisp.obarray().all().stream()
            .filter(symbol -> symbol.name().startsWith(prefix) && !symbol.isKeyword())
            .filter(symbol -> lisp.call(predicate, symbol) != NIL)
            .map(Symbol::name);
    return Stream.concat(defined, otherNames.startingWith(kind, prefix).stream())
        .filter(name -> prefix.contains("--") || !name.contains("--"))
        .distinct()
        .sorted()
        .map(
            name ->
                new Completion(
                    name, kind == Kind.FACE ? samples.ofFace(lisp.intern(name)) : Look.PLAIN))
        .toList();
  }

  private List<Completion> colors(String text) {
    String prefix = text.toLowerCase(Locale.ROOT).replace(" ", "");
    return Lists.elements(lisp.value(lisp.intern("color-name-rgb-alist"))).stream()
        .map(Lists::car)
        .filter(name -> name.toString().startsWith(prefix))
        .sorted(Comparator.comparing(Object::toString))
        .map(name -> new Completion(name.toString(), samples.ofColor(name)))
        .toList();
  }

  private List<Completion> files(String text, boolean directoriesOnly) {
    String directory = text.substring(0, text.lastIndexOf('/') + 1);
    String start = text.substring(directory.length());
    Object absolute = lisp.call("expand-file-name", LispString.of(directory));
    if (lisp.call("file-directory-p", absolute) == NIL) {
      return List.of();
    }
    return Lists.elements(lisp.call("file-name-all-completions", LispString.of(start), absolute))
        .stream()
        .map(Object::toString)
        .filter(name -> !name.equals("./") && !name.equals("../"))
        .filter(name -> !directoriesOnly || name.endsWith("/"))
        .sorted()
        .map(name -> new Completion(directory + name, Look.PLAIN))
        .toList();
  }
}
