package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonSettingsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      boolean                      | false               | nil            | false
      integer                      | -2.0                | -2             | -2
      float                        | 2                   | 2.0            | 2.0
      (choice (const nil) string)  | false               | nil            | null
      (choice string (const auto)) | "auto"              | auto           | "auto"
      (choice string (const auto)) | {"lisp": "\\"auto\\""} | "auto"      | {"lisp":"\\"auto\\""}
      (alist :key-type symbol)     | [["a", [1, "b"]]]   | ((a 1 "b"))    | [["a",[1,"b"]]]
      sexp                         | {"lisp": "(error)"} | (error)        | [{"lisp":"error"}]
      (choice integer (other ask)) | "ask"               | ask            | "ask"
      hook                         | {"lisp": "car"}     | car            | ["car"]
      """)
  void savesJsonAndPrintsItAgain(String type, String given, String saved, String printed)
      throws IOException {
    declare("nil", type);
    assertThat(run("set", "--json", "x", given)).isEqualTo(new TestCommand(0, "", ""));
    assertThat(run("get", "x").out()).isEqualTo(saved + "\n");
    assertThat(run("get", "--json", "x").out()).isEqualTo(printed + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      boolean                       | "false"         | expected a boolean, found "false"
      (repeat (cons string natnum)) | [["a", "1"]]    | at [0][1]: expected a non-negative integer, found "1"
      (repeat natnum)               | [1, -1]         | element 2: expected a non-negative integer, found -1
      sexp                          | {"a": 1}        | expected an object {"lisp": TEXT} with one Lisp value, found {"a":1}
      sexp                          | {"lisp": "(a"}  | expected an object {"lisp": TEXT} with one Lisp value, found {"lisp":"(a"}
      string                        | abc             | cannot read the JSON: Unrecognized token 'abc', at line 1, column 1
      integer                       | 1 2             | cannot read the JSON: More text follows the value, at line 1, column 4
      sexp                          | [1              | cannot read the JSON: Unexpected end-of-input: expected close marker for Array, at line 1, column 3
      float                         | 1e999           | cannot read the JSON: The number is too large, at line 1, column 6
      """)
  void refusesWhatDoesNotFit(String type, String given, String cause) throws IOException {
    declare("nil", type);
    assertThat(run("set", "--json", "x", given))
        .isEqualTo(new TestCommand(1, "", "jelisp: x: " + cause + "\n"));
    assertThat(dir.resolve("custom.el")).doesNotExist();
  }

  @Test
  void printsAValueThatDoesNotFit() throws IOException {
    declare("nil", "string");
    assertThat(run("get", "--json", "x").out()).isEqualTo("null\n");
  }

  @Test
  void saysWhatJsonCannotHold() throws IOException {
    declare("(current-buffer)", "sexp");
    TestCommand done = run("get", "--json", "x");
    assertThat(done.err()).contains("x: JSON cannot hold the value #<buffer");
    assertThat(done.status()).isEqualTo(1);
  }

  private void declare(String standard, String type) throws IOException {
    write(dir, "a.el", "(defcustom x %s \".\" :type '%s)".formatted(standard, type));
  }

  private TestCommand run(String... words) {
    return TestCommand.run(
        Stream.concat(
                Stream.of(words),
                Stream.of("-l", dir.resolve("a.el"), "--custom-file", dir.resolve("custom.el")))
            .toArray());
  }
}
