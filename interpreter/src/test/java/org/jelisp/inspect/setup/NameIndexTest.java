package org.jelisp.inspect.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jelisp.testing.TestHome;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameIndexTest {
  /** Makes a library large enough to be cached. */
  private static final String PADDING = "\n;" + "x".repeat(20_000);

  @TempDir Path root;
  private TestHome home;

  @BeforeEach
  void moveIn() {
    home = new TestHome(root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (defcustom a 1 "(defvar b 1)" :group 'g) ; (defvar c 1)   | OPTION a, JOINED g
          (defcustom a '(1) "" :type '(repeat sexp)) (dolist (h '(a b-hook))) | OPTION a>repeat, CHANGED b-hook
          (defvar a) (defvar b nil) (defconst c '(1))               | VARIABLE b, VARIABLE c
          (defun f () (list ?\\( ?) ?" ?\\C-( ?; a\\() (defvar x 1)) (defface z nil) | FUNCTION f, FACE z
          (define-minor-mode m "" :global t)                        | MODE m, OPTION m, OPTION m-hook
          (define-minor-mode m "" :global nil)                      | MODE m, VARIABLE m, OPTION m-hook
          (define-obsolete-variable-alias 'a 'b "1")                | VARIABLE_ALIAS a>b, OBSOLETE a>1
          (defgroup g nil "" :group 'tools)                         | GROUP g>tools
          (require 'a) (eval-when-compile (require 'b) (defmacro m ())) | REQUIRED a, MAYBE_REQUIRED b, MACRO m
          (defmacro m (x) `(defvar ,x 1)) (kit-define-thing t1 2)   | MACRO m, OTHER t1>kit-define-thing
          (defvar a-b 1) (defun f () (setq a-b '(1) c-d "x" e 3) (add-hook 'h-k #'f)) | VARIABLE a-b, FUNCTION f, CHANGED c-d, CHANGED h-k
          (autoload 'f "kit" "" t nil) (autoload 'm "kit" nil nil t) | AUTOLOADED f>kit, AUTOLOADED_MACRO m>kit
          )) (defvar a 1) (defvar b "never closed                   | VARIABLE a, VARIABLE b
          """)
  void scansNames(String text, String expected) {
    assertThat(
            NameScanner.scan("a.el", text).stream()
                .map(each -> each.role() + " " + (each.name() + ">" + each.related()))
                .map(each -> each.replaceAll(">$", "")))
        .containsExactly(expected.split(", "));
  }

  @Test
  void followsTheLoadPath() {
    home.write("one/kit.el", "(defvar kit-old 1)");
    home.write("two/kit.el", ";; x\n(defcustom kit-new 1 \"\")");
    TestLisp test = home.lisp();
    NameIndex index = test.lisp.part(NameIndex.class);
    test.eval("(push \"~/one\" load-path)");
    assertThat(index.find("kit-old")).hasSize(1);
    test.eval("(push \"~/two/\" load-path)");
    assertThat(index.find("kit-old")).isEmpty();
    assertThat(index.first("kit-new", NameRole.VARIABLE, NameRole.OPTION))
        .isEqualTo(new Occurrence("kit-new", NameRole.OPTION, root + "/two/kit.el", 5, ""));
  }

  @Test
  void compressedLibrariesAreIndexedAndLoaded() throws IOException {
    Path file = home.write("lib/kit.el.gz", "");
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("(defvar kit-size 3) (provide 'kit)".getBytes(StandardCharsets.UTF_8));
    }
    home.write("lib/broken.el.gz", "not gzip");
    assertThat(variables()).containsExactly("kit-size");
    TestLisp test = home.lisp();
    assertThat(test.show("(push \"~/lib\" load-path) (require 'kit) kit-size")).isEqualTo("3");
    assertThat(test.show("(require 'broken)")).contains("file-error", "broken.el.gz");
  }

  @Test
  void theCacheServesUntilAFileChanges() throws IOException {
    Path file = home.write("lib/kit.el", "(defvar aaa 1)" + PADDING);
    assertThat(variables()).containsExactly("aaa");
    var time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(home.write("lib/kit.el", "(defvar bbb 1)" + PADDING), time);
    assertThat(variables()).containsExactly("aaa");
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    home.write("lib/more.el", "(defvar ccc 1)");
    assertThat(variables()).containsExactly("bbb", "ccc");
  }

  @Test
  void aDamagedOrOrphanedCacheIsReplaced() throws IOException {
    home.write("lib/kit.el", "(defvar aaa 1)" + PADDING);
    variables();
    Path cache = caches().get(0);
    byte[] whole = Files.readAllBytes(cache);
    Files.write(cache, Arrays.copyOf(whole, whole.length - 3));
    home.write(".cache/jelisp/names/old.names", "of another format");
    assertThat(variables()).containsExactly("aaa");
    assertThat(caches()).containsExactly(cache);
    assertThat(cache).hasBinaryContent(whole);
  }

  @Test
  void worksWhereNoCacheCanBeWritten() {
    home.write(".cache", "a file in the way");
    home.write("lib/kit.el", "(defvar aaa 1)" + PADDING);
    assertThat(variables()).containsExactly("aaa");
  }

  private List<Path> caches() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve(".cache/jelisp/names"))) {
      return files.toList();
    }
  }

  private List<String> variables() {
    TestLisp test = home.lisp();
    test.eval("(push \"~/lib\" load-path)");
    return test.lisp.part(NameIndex.class).all(NameRole.VARIABLE).stream()
        .map(Occurrence::name)
        .toList();
  }
}
