package org.jelisp.inspect.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jelisp.testing.TestHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryFoldersTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a-1.2/a.el a-1.10/a.el b/lisp/x.el.gz .git/y.el docs/z.txt | ~ ~/a-1.10 ~/b/lisp
          kit.el test/kit-test.el dash/dash.el                       | ~ ~/dash
          init.el elpa/a-1/a-pkg.el elpa/a-1/test/t.el               | ~ ~/elpa/a-1
          subdirs.el net/x.el net/y/z.el old/.nosearch old/w.el      | ~ ~/net ~/net/y
          a-2/a.el a/a.el                                            | ~ ~/a
          """)
  void expandsADirectory(String files, String folders) {
    TestHome home = new TestHome(root);
    Stream.of(files.split(" ")).forEach(file -> home.write(file, ""));
    var expansion = home.lisp().lisp.part(LibraryFolders.class).expand("~");
    assertThat(home.shorten(String.join(" ", expansion.folders()))).isEqualTo(folders);
    assertThat(expansion.complete()).isTrue();
  }

  @Test
  void saysThatATreeIsTooLarge() throws IOException {
    // Links make a tree of 100^4 folders out of one.
    for (int i = 0; i < 100; i++) {
      Files.createSymbolicLink(root.resolve("link" + i), root);
    }
    assertThat(new TestHome(root).lisp().lisp.part(LibraryFolders.class).expand("~").complete())
        .isFalse();
  }
}
