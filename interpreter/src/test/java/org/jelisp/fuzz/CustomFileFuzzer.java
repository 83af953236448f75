package org.jelisp.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.syntax.Lexeme;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.Reader;

/**
 * Saving one option in any file either is refused and changes nothing, or adds the option and keeps
 * all other forms, entries and comments. Saving it again changes nothing more.
 */
public final class CustomFileFuzzer {
  private static final int RUNS_PER_INTERPRETER = 1000;

  private static Interpreter lisp;
  private static Path file;
  private static int runs;

  private CustomFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    // An interpreter remembers each text that it has read.
    if (runs++ % RUNS_PER_INTERPRETER == 0) {
      start();
    }
    Files.write(file, input);
    try {
      save();
    } catch (LispSignal refusal) {
      assertThat(Printer.prin1(refusal.error(lisp.obarray()))).contains(file.toString());
      assertThat(Files.readAllBytes(file)).isEqualTo(input);
      return;
    }
    byte[] saved = Files.readAllBytes(file);
    String before = TextFile.decode(input, "before").text();
    String after = TextFile.decode(saved, "after").text();
    assertThat(contents(after).stream().filter(item -> item.startsWith("'(fuzzed 42")))
        .isNotEmpty();
    assertThat(others(after)).containsExactlyInAnyOrderElementsOf(others(before));
    // A comment inside the entry that is replaced goes with it.
    if (others(before).equals(contents(before))) {
      assertThat(comments(after)).containsAll(comments(before));
    }
    save();
    assertThat(Files.readAllBytes(file)).isEqualTo(saved);
  }

  private static void start() throws IOException {
    lisp = Interpreters.create(Host.silent(Set.of()));
    lisp.put(lisp.intern("fuzzed"), lisp.intern("saved-value"), Lists.of(42L));
    if (file == null) {
      Path folder = Files.createTempDirectory("jelisp-fuzz");
      folder.toFile().deleteOnExit();
      file = folder.resolve("custom.el");
      file.toFile().deleteOnExit();
      folder.resolve("custom.el~").toFile().deleteOnExit();
    }
  }

  private static void save() {
    new CustomFile(lisp, file).save(Map.of(SettingKind.OPTION, Set.of(lisp.intern("fuzzed"))));
  }

  private static List<String> others(String text) {
    return contents(text).stream().filter(item -> !item.contains("(fuzzed")).toList();
  }

  /** Returns the printed top-level forms, with each saving form replaced by its arguments. */
  private static List<String> contents(String text) {
    PrintSettings settings = new PrintSettings();
    settings.circle = true;
    List<Object> items = new ArrayList<>();
    Reader reader = new Reader(lisp.obarray(), text, 0, 0);
    for (Object form = reader.next(); form != null; form = reader.next()) {
      Object head = Lists.carSafe(form);
      boolean saves =
          head == lisp.intern("custom-set-variables") || head == lisp.intern("custom-set-faces");
      items.addAll(saves ? Lists.elements(Lists.cdr(form)) : List.of(form));
    }
    return items.stream().map(item -> Printer.print(item, settings, true).toString()).toList();
  }

  private static List<String> comments(String text) {
    return Lexeme.scan(text).stream()
        .filter(lexeme -> lexeme.kind() == Lexeme.Kind.COMMENT)
        .map(lexeme -> text.substring(lexeme.start(), lexeme.end()).strip())
        .toList();
  }
}
