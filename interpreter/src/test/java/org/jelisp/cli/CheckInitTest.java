package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The subcommand check on a whole set-up. */
class CheckInitTest extends HomeTestCase {
  private static final String UNTYPED = "(defcustom %s 1 \"Doc.\" :group 'emacs)\n";

  @BeforeEach
  void configure() {
    home.write(".emacs.d/early-init.el", UNTYPED.formatted("my-early"));
    home.write(
        INIT,
        """
        (add-to-list 'load-path (locate-user-emacs-file "lisp"))
        (require 'kit)
        (require 'used)
        """);
    home.write(".emacs.d/lisp/used.el", UNTYPED.formatted("my-used") + "(provide 'used)");
    home.write(".emacs.d/lisp/spare.el", UNTYPED.formatted("my-spare"));
    home.write(".emacs.d/transient/history.el", UNTYPED.formatted("noted-down"));
    home.install("kit", "1.0", "", UNTYPED.formatted("kit-size"));
  }

  @Test
  void withNoFileItChecksWhatEmacsLoads() {
    assertThat(run("check").out())
        .contains("~/.emacs.d/early-init.el:1", "my-early", "my-used")
        .doesNotContain("my-spare", "kit-size", "skipped");
    assertThat(run("check", "--init")).isEqualTo(run("check"));
    assertThat(run("check", "--init-directory", "~/.emacs.d")).isEqualTo(run("check"));
  }

  @Test
  void aDirectoryHasItsOtherFilesCheckedButNotItsPackages() {
    assertThat(run("check", "~/.emacs.d").out())
        .containsSubsequence("my-early", "my-used", "my-spare")
        .doesNotContain("kit-size", "noted-down", "skipped");
  }

  @Test
  void aNamedInitFileFindsItsPackages() {
    assertThat(run("check", "~/" + INIT).out()).doesNotContain("my-", "kit-size", "skipped");
  }

  @Test
  void theOptionsOfADeferredPackageAreJudged() {
    home.install(
        "oar",
        "1",
        "",
        """
        (define-obsolete-variable-alias 'oar-bulk 'oar-size "1")
        (defcustom oar-size 1 "" :type 'integer)
        """);
    home.write(INIT, "(require 'oar)\n(setopt oar-size \"x\")\n(setq oar-bulk 2)");
    assertThat(run("check").out()).contains("bad-option-value", "`oar-bulk` is obsolete");
  }

  @Test
  void packagesMayBeKeptElsewhere() {
    home.write(
        "own/init.el",
        "(setq package-user-dir \"~/own/more\") (package-initialize) (require 'oar)");
    home.write("own/more/oar-1/oar-pkg.el", "(define-package \"oar\" \"1\")");
    home.write("own/more/oar-1/oar.el", UNTYPED.formatted("oar-size") + "(provide 'oar)");
    assertThat(run("check", "~/own").out()).doesNotContain("oar-size", "skipped");
  }

  @Test
  void aFolderOfPackagesIsSearched() {
    home.write("alone.el", "(require 'kit)");
    assertThat(run("check", "~/alone.el").out()).contains("skipped");
    assertThat(run("check", "-L", "~/.emacs.d/elpa", "~/alone.el").out()).doesNotContain("skipped");
  }

  @Test
  void aMissingInitFileIsNamed() {
    home.write("empty/", "");
    assertThat(run("check", "--init-directory", "~/empty"))
        .isEqualTo(new TestCommand(2, "", "jelisp: No init file: there is no ~/empty/init.el\n"));
  }
}
