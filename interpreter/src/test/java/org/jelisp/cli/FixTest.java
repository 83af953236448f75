package org.jelisp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.json;
import static org.jelisp.testing.TestSources.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the inputs, «OLD→NEW» stands where a fix must change the text. */
class FixTest {
  private static final String DECLARATIONS =
      """
      (defgroup g nil ".")
      (defcustom names nil "." :type '(repeat symbol))
      (defcustom words nil "." :type '(repeat string))
      (defcustom side 'left "." :type '(choice (const left) (const right)))
      (defvar bound-hook nil)
      """;
  private static final String UNQUOTED = "(add-hook «→'»a-hook #'car)";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        UNQUOTED,
        "(add-hook «→'»bound-hook #'car)",
        "(progn (add-hook «→'»a-hook #'car) (run-hooks 'c-hook «→'»b-hook))",
        "(add-hook «'→»'a-hook «'→»#'car)",
        "(custom-set-variables '(words «→'»(\"a\" \"b\")))",
        "(setopt side '«'→»right)",
        "(setopt names '(«'→»a ; it's\n «(quote →»b«)→» c))",
        "(defcustom x '(«'→»c) \".\" :type '(repeat (choice (const c) (const «'→»a) (const «#'→»b))))",
        "(defcustom x nil \".\" :type '(repeat «'→»string))",
        "(defface f '((t :inherit «'→»bold)) \".\")",
        "(defmacro mine (type) `(defcustom x nil \".\" :type ',type))\n(mine (repeat (const «'→»a)))",
        "(setopt words «→'»(\"a\" \"b\"))",
        "(setq side «→'»right)",
        "(add-hook 'text-mode-hook «→#'»flyspell-mode)",
        "(add-to-list «→'»auto-mode-alist «→'»(\"x\" . c-mode))",
        "(customize-set-variable «→'»fill-column 3)",
        "(set-face-attribute «→'»default nil :weight «→'»bold «:heigth→:height» 120)",
        "(setq «inhibit-startup-sceen→inhibit-startup-screen» t)",
        "(defun f () (setopt side '«rihgt→right»))",
        "(defcustom x nil \".\" :type '(choice (const strng) (alist «:key-typ→:key-type» «strng→string» :value-type «strng→string»)))",
        "(defgroup folding nil \".\")\n(defface f nil \".\" :group '«foldng→folding»)",
        "(custom-set-variables '(«x-select-enable-primary→select-enable-primary» t))",
        "(«setq→setq-default» indent-tabs-mode nil «tab-widht→tab-width» 2)",
        "(add-hook '«prog-mode-hook-hook→prog-mode-hook» #'hl-line-mode)",
        "(use-package flyspell :hook («text-mode-hook→text-mode» . flyspell-mode))",
        "(defun f () (remove-hook «→'»before-save-hook #'car t))",
        // These have no one right answer.
        "(defun f (before-save-hook) (add-hook before-save-hook #'car))",
        "(defcustom x nil \".\" :type 'listp)",
        "(dolist (variable '(1)) (add-to-list variable 2))",
        "(dolist (each-hook '(nil)) (add-hook each-hook #'car))",
        "(add-hook which #'car)",
        "(custom-set-variables '(names (\"a\")))",
        "(setopt names '('a 1))",
        "(defmacro mine () '(defcustom x nil \".\" :type '(repeat (const 'a))))\n(mine)",
        ";; jelisp-ignore: bad-hook-argument\n(add-hook a-hook #'car)",
      })
  void makesTheFixesThatHaveOneRightAnswer(String marked) throws IOException {
    Path file = write(dir, "a.el", DECLARATIONS + before(marked));
    TestCommand.run("check", "--fix", file);
    assertThat(Files.readString(file)).endsWith(DECLARATIONS + after(marked) + "\n");
    assertThat(TestCommand.run("check", "--diff", file).out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '', CRLF, CRLF",
    "UTF-8, '', CRLF, LF",
    "UTF-8, '', CR, CR",
    "UTF-8, BOM, LF, LF",
    "ISO-8859-1, '', CRLF, CRLF",
    "UTF-16LE, BOM, CRLF, CRLF"
  })
  void changesNoOtherByte(Charset charset, String start, String first, String second)
      throws IOException {
    String marked =
        (start + "; café " + first + "\t\"é\" " + UNQUOTED + second + UNQUOTED)
            .replace("BOM", "\uFEFF")
            .replace("CR", "\r")
            .replace("LF", "\n");
    Path file = Files.writeString(dir.resolve("a.el"), before(marked), charset);
    assertThat(TestCommand.run("check", "--fix", file).status()).isZero();
    assertThat(file).hasBinaryContent(after(marked).getBytes(charset));
    assertThat(dir.resolve("a.el~")).hasBinaryContent(before(marked).getBytes(charset));
  }

  @Test
  void fixesOnlyTheTangledBlocksOfAnOrgFile() throws IOException {
    String marked =
        """
       * Café (setq fil-column 1)
       #+begin_src emacs-lisp :tangle no
       (setq fil-column 2)
       #+end_src
         #+BEGIN_SRC elisp
         (setq a "
         ,* é" «inhibit-startup-sceen→inhibit-startup-screen» t)
         %s
         #+END_SRC
       """
            .formatted(UNQUOTED)
            .replace("\n", "\r\n");
    Path file = Files.writeString(dir.resolve("a.org"), before(marked), ISO_8859_1);
    TestCommand.run("check", "--fix", file);
    assertThat(file).hasBinaryContent(after(marked).getBytes(ISO_8859_1));
  }

  @Test
  void fixesAllTheFilesOfAConfiguration() throws IOException {
    String marked = "(setq «inhibit-startup-sceen→inhibit-startup-screen» t)";
    Path init =
        write(dir, "init.el", before(UNQUOTED) + "\n(load (locate-user-emacs-file \"more\"))");
    Path more = write(dir, "more.el", before(marked));
    assertThat(TestCommand.run("check", "--fix", "--init-directory", dir).status()).isZero();
    assertThat(init).content().contains(after(UNQUOTED));
    assertThat(more).content().contains(after(marked));
  }

  @Test
  void saysWhatItFixedAndReportsTheRest() throws IOException {
    Path file = write(dir, "a.el", before(UNQUOTED) + "\n(add-hook nil #'car)");
    assertThat(TestCommand.run("check", file).out()).endsWith(" --fix mends 1 finding.\n");
    TestCommand done = TestCommand.run("check", "--fix", file);
    assertThat(done.err()).startsWith(file + ":2:11: fixed: ").endsWith("[bad-hook-argument]\n");
    assertThat(done.out()).startsWith(file + ":3:11: error: ").contains("1 error and");
    assertThat(done.status()).isEqualTo(1);
  }

  @Test
  void aDiffHasTheFilesOwnBytesAndChangesNothing() throws IOException {
    String text = "; é\r\n" + before(UNQUOTED);
    Path file = Files.writeString(dir.resolve("a.el"), text, ISO_8859_1);
    assertThat(TestCommand.run("check", "--diff", "--fix", file))
        .isEqualTo(
            new TestCommand(
                1,
                """
                --- %s
                +++ %s
                @@ -1,2 +1,2 @@
                 ; \uDCE9\r
                -(add-hook a-hook #'car)
                \\ No newline at end of file
                +(add-hook 'a-hook #'car)
                \\ No newline at end of file
                """
                    .formatted(file, file),
                "--fix would mend 1 finding and leave 0.\n"));
    assertThat(file).hasBinaryContent(text.getBytes(ISO_8859_1));
  }

  @Test
  void aFileThatEmacsHasLockedKeepsItsFindings() throws IOException {
    Path locked = write(dir, "a.el", before(UNQUOTED));
    Path free = write(dir, "b.el", before(UNQUOTED).replace("a-hook", "b-hook"));
    Files.createSymbolicLink(dir.resolve(".#a.el"), Path.of("ann@elsewhere.example.1"));
    TestCommand done = TestCommand.run("check", "--fix", locked, free);
    assertThat(done.err()).contains("ann@elsewhere");
    assertThat(done.out()).contains("a.el:2:11: error").doesNotContain("b.el");
    assertThat(done.status()).isEqualTo(2);
    assertThat(free).content().contains("'b-hook");
    assertThat(TestCommand.run("check", "--fix", "--force", locked).status()).isZero();
  }

  @Test
  void standardInputStandsInForItsFileEvenWhereThatIsRequired() throws IOException {
    Path saved = write(dir, "b.el", "(provide 'b)");
    Path other = write(dir, "a.el", DECLARATIONS + "(require 'b)\n(add-hook nil #'car)");
    TestCommand done =
        TestCommand.runWithInput(
            "\n(setopt side 'up)", "check", "--format", "json", "--stdin-filename", saved, other);
    JsonNode findings = json(done.out()).get("findings");
    assertThat(findings.findValuesAsText("file")).containsExactly(saved.toString());
    assertThat(findings.at("/0/span"))
        .isEqualTo(json("{\"line\": 2, \"column\": 15, \"endLine\": 2, \"endColumn\": 17}"));
  }

  @Test
  void fixedInputIsPrintedAndNotSaved() {
    Path file = dir.resolve("new.el");
    TestCommand done =
        TestCommand.runWithInput(
            before(UNQUOTED) + "\r\n", "check", "--fix", "--stdin-filename", file);
    assertThat(done.out()).isEqualTo(after(UNQUOTED) + "\r\n");
    assertThat(done.err()).contains("fixed: ", "No findings");
    assertThat(file).doesNotExist();
  }

  private static String before(String marked) {
    return marked.replaceAll("«(.*?)→.*?»", "$1");
  }

  private static String after(String marked) {
    return marked.replaceAll("«.*?→(.*?)»", "$1");
  }
}
