package org.jelisp.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jelisp.testing.TestHome;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmacsThemesTest {
  @Test
  void aThemeOfTheDataDirectoryFindsTheLibraryBesideIt(@TempDir Path folder) {
    TestHome home = new TestHome(folder);
    home.write("etc/themes/dusk-colors.el", "(defvar dusk-ink \"red\") (provide 'dusk-colors)");
    home.write(
        "etc/themes/dusk-theme.el",
        """
        (require 'dusk-colors)
        (push "/own" load-path)
        (deftheme dusk)
        (custom-theme-set-faces 'dusk `(bold ((t :foreground ,dusk-ink))))""");
    TestLisp test = home.lisp();
    test.eval("(setenv \"EMACSDATA\" (expand-file-name \"~/etc\")) (setq load-path nil)");
    assertThat(
            test.show("(load-theme 'dusk t) (list (face-attribute 'bold :foreground) load-path)"))
        .isEqualTo("(\"red\" (\"/own\"))");
  }
}
