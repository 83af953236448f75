package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the backend to the report that check prints. Its process handling needs Emacs. */
class FlymakeBackendTest {
  private static final Path BACKEND = TestCommand.PROJECT.resolve("etc/flymake-jelisp.el");

  @TempDir Path dir;

  @Test
  void marksTheFaultyExpressionsAndTheSkippedForms() throws IOException {
    String text = "\t\"😀\" (add-hook a-hook #'car)\n(error \"no\")\n";
    Path source = Files.writeString(dir.resolve("a.el"), text);
    String report =
        TestCommand.runWithInput(text, "check", "--format", "json", "--stdin-filename", source)
            .out();
    Path script =
        write(
            dir,
            "script.el",
            """
            (provide 'flymake)
            (defun flymake-make-diagnostic (_buffer start end type _text)
              (list type (buffer-substring start end)))
            (load (pop argv) nil t)
            (let ((file (pop argv)))
              (insert-file-contents file)
              (prin1 (flymake-jelisp--diagnostics (pop argv) file)))""");
    assertThat(TestCommand.run(script, BACKEND, source, report))
        .isEqualTo(new TestCommand(0, "((:error \"a-hook\") (:note \"(error \\\"no\\\")\"))", ""));
  }
}
