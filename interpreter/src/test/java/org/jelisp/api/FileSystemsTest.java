package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Paths of a file system other than the disk, as of a host that keeps its Lisp in a jar. */
class FileSystemsTest {
  @TempDir Path folder;
  private FileSystem zip;

  @BeforeEach
  void makeZip() throws IOException {
    zip = FileSystems.newFileSystem(folder.resolve("my äpp.jar"), Map.of("create", "true"));
    put("/lisp/a.el", "(require 'b) (defvar a-file load-file-name) (provide 'a)");
    put("/lisp/b.el", "(defun b () \"né\")\n(defun b-fails () (car 1)) (provide 'b)");
    put("/lisp/data.txt", "data");
    put("/secret.el", "(setq secret t)");
  }

  @AfterEach
  void closeZip() throws IOException {
    zip.close();
  }

  private Path put(String name, String text) throws IOException {
    Path file = zip.getPath(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static void assertSignals(Elisp elisp, String form, String error) {
    assertThatThrownBy(() -> elisp.eval(form))
        .isInstanceOfSatisfying(
            LispException.class, thrown -> assertThat(thrown.symbol()).isEqualTo(error));
  }

  @Test
  void librariesAreRequiredFromIt() {
    Elisp elisp = Elisp.builder().loadPath(zip.getPath("lisp")).build();
    assertThat(elisp.eval("(require 'a) (b)").asString()).isEqualTo("né");
    assertThat(elisp.get("a-file").asString()).endsWith("my äpp.jar!/lisp/a.el");
    assertThatThrownBy(() -> elisp.call("b-fails")).hasMessageContaining("jar!/lisp/b.el:2");
  }

  @Test
  void theFileOfTheSameNameOnDiskIsNotRead() throws IOException {
    Path onDisk = Files.writeString(folder.resolve("c.el"), "(setq from \"disk\")");
    Elisp elisp = Elisp.builder().loadPath(zip.getPath("/")).build();
    assertSignals(elisp, "(load \"" + onDisk + "\")", "not-permitted");
    assertSignals(
        elisp,
        "(load (concat (car load-path) \"/" + "../".repeat(20) + onDisk + "\"))",
        "not-permitted");
    assertThatThrownBy(() -> elisp.load(zip.getPath(onDisk.toString())))
        .hasMessageContaining("No such file");
    elisp.load(put(onDisk.toString(), "(setq from \"zip\")"));
    assertThat(elisp.get("from").asString()).isEqualTo("zip");
  }

  @Test
  void onlyTheLoadPathIsOpenWithoutAGrant() {
    Elisp elisp = Elisp.builder().loadPath(zip.getPath("/lisp")).build();
    assertSignals(elisp, "(load \"../secret\")", "not-permitted");
    assertSignals(elisp, "(load \"..\\\\secret\")", "file-missing");
  }

  @Test
  void withGrantsItsFilesAreReadButNeverWritten() {
    Elisp elisp = Elisp.builder().loadPath(zip.getPath("/lisp")).grant(Grant.values()).build();
    elisp.set("copy", folder.resolve("copy").toString());
    String form =
        """
        (setq default-directory (file-name-as-directory (car load-path)))
        (copy-file "data.txt" copy)
        (list (directory-files "." nil "txt")
              (with-temp-buffer (insert-file-contents (file-truename "data.txt")) (buffer-string))
              (file-attribute-size (file-attributes "data.txt"))
              (file-directory-p "./") (file-symlink-p "data.txt") (file-writable-p "data.txt"))""";
    assertThat(elisp.eval(form)).hasToString("((\"data.txt\") \"data\" 4 t nil nil)");
    assertThat(folder.resolve("copy")).hasContent("data");
    assertSignals(elisp, "(delete-file \"data.txt\")", "file-error");
    assertSignals(
        elisp,
        "(let ((default-directory \"/\")) (call-process \"cat\" (concat (car load-path) \"/data.txt\")))",
        "file-error");
  }

  @Test
  void customFilesAreLoadedAndSaved() throws IOException {
    Path file = put("/custom.el", "(custom-set-variables '(n 2))\n");
    Elisp elisp = Elisp.create();
    Option option = elisp.declareOption("n", "integer", 1, "A number.");
    elisp.loadCustomFile(file);
    assertThat(option.get().asInt()).isEqualTo(2);
    option.set(3);
    elisp.saveCustomFile(file);
    assertThat(Files.readString(file)).contains("'(n 3)");
    assertThat(Files.readString(zip.getPath("/custom.el~"))).contains("'(n 2)");
  }

  @Test
  void aClosedOneHasNoFiles() throws IOException {
    Elisp elisp = Elisp.builder().loadPath(zip.getPath("/lisp")).build();
    Path file = zip.getPath("/secret.el");
    zip.close();
    assertSignals(elisp, "(require 'ring) (require 'a)", "file-missing");
    assertThatThrownBy(() -> elisp.load(file)).hasMessageContaining("file system is closed");
    assertThatThrownBy(() -> elisp.saveCustomFile(file))
        .hasMessageContaining("file system is closed");
  }
}
