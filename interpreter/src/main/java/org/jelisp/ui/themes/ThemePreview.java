package org.jelisp.ui.themes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.inspect.Inspector;
import org.jelisp.ui.editors.Messages;
import org.jelisp.ui.editors.Samples;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** A few lines in the colors of a theme, under its description. */
public final class ThemePreview {
  /** A text, and the face that it is drawn in. */
  private record Piece(String face, String text) {}

  private static final int WIDTH = 32;
  private static final String DEFAULT = "default";
  private static final List<List<Piece>> SAMPLE =
      List.of(
          List.of(code("comment", ";; Say hello.")),
          List.of(
              plain("("),
              code("keyword", "defun"),
              plain(" "),
              code("function-name", "greet"),
              plain(" ("),
              code("variable-name", "name"),
              plain(")")),
          List.of(
              plain("  (list "),
              code("builtin", ":say"),
              plain(" "),
              code("string", "\"Hi\""),
              plain(" name))")),
          List.of(
              new Piece("region", "region"),
              plain(" "),
              new Piece("isearch", "match"),
              plain(" "),
              new Piece("link", "link"),
              plain(" "),
              new Piece("error", "error"),
              plain(" "),
              new Piece("warning", "warning")),
          List.of(new Piece("mode-line", " init.el  (mode line)           ")));

  private final String description;

  /** The looks of the sample's faces, or none if the theme could not be had. */
  private final Map<String, Look> looks = new HashMap<>();

  private ThemePreview(String description) {
    this.description = description;
  }

  private ThemePreview(Interpreter lisp, Samples samples, Symbol theme) {
    Object documentation = lisp.get(theme, lisp.intern("theme-documentation"));
    this.description =
        documentation instanceof LispString text
            ? text.toString().lines().findFirst().orElse("")
            : "";
    Look base = lookOf(lisp, samples, theme, DEFAULT);
    SAMPLE.stream()
        .flatMap(List::stream)
        .forEach(
            piece ->
                looks.computeIfAbsent(
                    piece.face(), face -> lookOf(lisp, samples, theme, face).over(base)));
  }

  /**
   * Nobody has vouched for the theme's file yet, so it is inspected in an interpreter of its own.
   */
  public static ThemePreview of(
      Interpreter lisp, Samples samples, Symbol theme, @Nullable String file) {
    if (file == null && lisp.get(theme, lisp.intern("theme-settings")) != NIL) {
      return new ThemePreview(lisp, samples, theme);
    }
    String source = file != null ? file : InstalledThemes.fileOf(lisp, theme);
    if (source == null) {
      return new ThemePreview("There is no preview: its file was not found.");
    }
    Interpreter apart = Interpreters.create(Host.silent(lisp.host().granted()));
    apart.set(apart.intern("load-path"), folders(lisp.valueOrNil(lisp.intern("load-path"))));
    Object folder = lisp.call("file-name-directory", LispString.of(source));
    apart.set(
        apart.intern("custom-theme-load-path"),
        folders(new Cons(folder, lisp.call("custom-theme--load-path"))));
    Inspector inspector = apart.part(Inspector.class);
    Symbol name = apart.intern(theme.name());
    try {
      return inspector.compute(
          () -> {
            apart.call("load-theme", name, T);
            return apart.get(name, apart.intern("theme-settings")) == NIL
                    && !inspector.inspection().skips().isEmpty()
                ? new ThemePreview(
                    "There is no preview: " + inspector.inspection().skips().get(0).reason())
                : new ThemePreview(apart, samples.in(apart), name);
          });
    } catch (LispSignal failure) {
      return new ThemePreview("There is no preview: " + Messages.of(apart, failure));
    }
  }

  public void render(Sheet sheet) {
    sheet.lines(description, Look.PLAIN);
    if (looks.isEmpty()) {
      return;
    }
    for (List<Piece> line : SAMPLE) {
      int used = 0;
      for (Piece piece : line) {
        sheet.sample(piece.text(), looks.getOrDefault(piece.face(), Look.PLAIN));
        used += piece.text().length();
      }
      sheet.sample(" ".repeat(WIDTH - used), looks.getOrDefault(DEFAULT, Look.PLAIN)).endLine();
    }
  }

  private static Look lookOf(Interpreter lisp, Samples samples, Symbol theme, String name) {
    Symbol face = lisp.intern(name);
    for (Object setting : Lists.elements(lisp.get(theme, lisp.intern("theme-settings")))) {
      if (Lists.car(setting) == lisp.intern("theme-face") && Lists.nth(1, setting) == face) {
        return samples.ofSpec(Lists.nth(3, setting));
      }
    }
    return samples.ofSpec(lisp.get(face, lisp.intern("face-defface-spec")));
  }

  /** Returns copies of the strings in a list: two interpreters share no object. */
  private static Object folders(Object path) {
    return Lists.copyOf(
        Lists.elements(path).stream()
            .filter(LispString.class::isInstance)
            .<Object>map(folder -> LispString.of(folder.toString()))
            .toList());
  }

  private static Piece plain(String text) {
    return new Piece(DEFAULT, text);
  }

  private static Piece code(String role, String text) {
    return new Piece("font-lock-" + role + "-face", text);
  }
}
