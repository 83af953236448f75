package org.jelisp.inspect.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.testing.TestHome;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupTest {
  @TempDir Path root;

  /** Emacs 28.2 and 30.1 agree on each row. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          other                                      | ~/.emacs.d/      | ~/.emacs
          .emacs.d/                                  | ~/.emacs.d/      | ~/.emacs
          .config/emacs/                             | ~/.config/emacs/ | ~/.config/emacs/init.el
          .emacs .emacs.el .emacs.d/init.el          | ~/.emacs.d/      | ~/.emacs.el
          .emacs .emacs.d/init.el                    | ~/.emacs.d/      | ~/.emacs
          .emacs/ .emacs.d/init.el                   | ~/.emacs.d/      | ~/.emacs.d/init.el
          .emacs.d/init                              | ~/.emacs.d/      | ~/.emacs.d/init
          .emacs .config/emacs/init.el               | ~/.emacs.d/      | ~/.emacs
          .emacs.d/ .config/emacs/init.el            | ~/.emacs.d/      | ~/.emacs
          .emacs.el .config/emacs/init.el            | ~/.config/emacs/ | ~/.config/emacs/init.el
          """)
  void isFoundAsEmacsFindsIt(String files, String directory, String initFile) {
    TestHome home = new TestHome(root);
    Stream.of(files.split(" ")).forEach(file -> home.write(file, ""));
    Setup setup = Setup.find(home.lisp().lisp);
    assertThat(home.shorten(setup.directory())).isEqualTo(directory);
    assertThat(home.shorten(setup.initFile())).isEqualTo(initFile);
  }

  @Test
  void followsXdgConfigHome() {
    TestHome home = new TestHome(root);
    home.write(".config/emacs/init.el", "");
    home.write("x/emacs/early-init.el", "");
    TestLisp test = home.lisp();
    test.eval("(setenv \"XDG_CONFIG_HOME\" (expand-file-name \"~/x\"))");
    Setup setup = Setup.find(test.lisp);
    assertThat(home.shorten(setup.earlyInitFile())).isEqualTo("~/x/emacs/early-init.el");
    assertThat(setup.hasInitFile()).isFalse();
    assertThat(setup.hasFiles()).isTrue();
  }

  @Test
  void aNamedDirectoryStandsAlone() {
    TestHome home = new TestHome(root);
    home.write(".emacs", "");
    home.write("other/init.el", "");
    Interpreter lisp = home.lisp().lisp;
    assertThat(home.shorten(Setup.in(lisp, "~/other").initFile())).isEqualTo("~/other/init.el");
    assertThatThrownBy(() -> Setup.in(lisp, "~/absent")).isInstanceOf(LispSignal.class);
  }

  @Test
  void hasTheNewestVersionOfEachPackageOfEachManager() {
    TestHome home = new TestHome(root);
    for (String version : List.of("1.9", "1.10", "1.10pre1")) {
      home.install("kit", version, "", "");
    }
    home.write(".emacs.d/elpa/archives/gnu/archive-contents", "");
    home.write(".emacs.d/straight/build/oar/oar.el", "");
    home.write(".emacs.d/straight/repos/oar/oar.el", "");
    home.write(".emacs.d/elpaca/builds/peg/peg.el", "");
    Interpreter lisp = home.lisp().lisp;
    Setup setup = Setup.find(lisp);
    assertThat(setup.packageFolders(lisp).stream().map(home::shorten))
        .filteredOn(folder -> folder.startsWith("~"))
        .containsExactly(
            "~/.emacs.d/elpa/kit-1.10",
            "~/.emacs.d/straight/build/oar",
            "~/.emacs.d/elpaca/builds/peg");
    assertThat(setup.isInstalled(root + "/.emacs.d/straight/repos/oar/oar.el")).isTrue();
    assertThat(setup.isInstalled(root + "/.emacs.d/elpa-mine/a.el")).isFalse();
  }
}
