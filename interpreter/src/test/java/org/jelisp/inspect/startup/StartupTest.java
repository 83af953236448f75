package org.jelisp.inspect.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.inspect.setup.Setup;
import org.jelisp.testing.TestHome;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartupTest {
  private static final String AUTOLOADS =
      """
      (autoload 'kit-mode "kit" "Toggle." t nil)
      (autoload 'kit-double "kit")
      (autoload 'kit-setq "kit" nil nil t)
      (defvar kit-mode nil)
      (custom-autoload 'kit-mode "kit" nil)
      """;

  private static final String KIT =
      """
      (require 'cl-lib)
      (set 'evaluated t)
      (defgroup kit nil "Tools." :group 'tools)
      (defun kit-double (n) (* 2 n))
      (define-widget 'kit-count 'integer "")
      (defcustom kit-size (kit-double 2) "" :type 'kit-count)
      (define-obsolete-variable-alias 'kit-bulk 'kit-size "1")
      (defface kit-face '((t :weight bold)) "")
      (defmacro kit-setq (name value) `(setq ,name ,value))
      (cl-defstruct kit-box (width 7))
      (defun kit-width () (kit-box-width (make-kit-box)))
      (defvar kit-slot nil)
      (set 'kit-slot 'my-slot)
      (defun kit-fill () (set kit-slot 1) 'filled)
      (define-minor-mode kit-mode "" :global t (setq my-changed kit-mode))
      """;

  @TempDir Path root;
  private TestHome home;
  private TestLisp test;

  @BeforeEach
  void install() {
    home = new TestHome(root);
    home.install("kit", "1.10", AUTOLOADS, KIT);
    home.install("kit", "1.9", "", "(defvar kit-size 'old)");
  }

  @Test
  void runsInTheOrderOfEmacs() {
    home.write(
        ".emacs.d/early-init.el",
        """
        (defvar seen nil)
        (defun note (stage)
          (push (list stage (fboundp 'kit-double) (and after-init-time t)) seen))
        (note 'early)
        (dolist (hook '(window-setup-hook emacs-startup-hook after-init-hook before-init-hook))
          (add-hook hook `(lambda () (note ',hook))))
        (add-hook 'after-init-hook (lambda () (error "One function hides no other")))
        """);
    start("(note 'init)");
    assertThat(test.show("(reverse seen)"))
        .isEqualTo(
            "((early nil nil) (before-init-hook t nil) (init t nil) (after-init-hook t t)"
                + " (emacs-startup-hook t t) (window-setup-hook t t))");
    assertThat(home.shorten(test.show("(list user-init-file early-init-file noninteractive)")))
        .isEqualTo("(\"~/.emacs.d/init.el\" \"~/.emacs.d/early-init.el\" nil)");
  }

  @Test
  void theEarlyInitFileDecidesWhichPackagesAreActivated() {
    home.write(".emacs.d/early-init.el", "(setq package-enable-at-startup nil)");
    start("(setq before (fboundp 'kit-double)) (package-initialize)");
    assertThat(test.show("(list before (fboundp 'kit-double))")).isEqualTo("(nil t)");
    home.write(".emacs.d/early-init.el", "(setq package-load-list '((kit \"1.9\") all))");
    start("(require 'kit)");
    assertThat(test.show("kit-size")).isEqualTo("old");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (require 'kit) (setq got (1+ kit-size))                            | 5
          (require 'kit) (setq kit-bulk 9 got kit-size)                      | 9
          (setq kit-bulk 9) (require 'kit) (setq got kit-size)               | 9
          (progn (require 'kit) (kit-fill) (setq got 6))                     | 6
          (setq got (kit-double 8))                                          | 16
          (kit-setq got 3)                                                   | 3
          (with-eval-after-load 'kit (setq got 1)) (kit-mode)                | 1
          (add-hook 'kit-mode-hook (lambda () (setq got kit-mode))) (kit-mode) | t
          (custom-set-variables '(kit-mode t)) (setq got (featurep 'kit))    | t
          (require 'kit) (set-face-bold 'kit-face t) (setq got 2)            | 2
          """)
  void aPackageServesWithoutBeingEvaluated(String init, String got) {
    start(init);
    assertThat(test.show("(list got (boundp 'evaluated))")).isEqualTo("(" + got + " nil)");
  }

  @Test
  void aFunctionThatNeedsMoreHasItsLibraryLoadedAndNothingRunsTwice() {
    start("(setq runs 0) (with-eval-after-load 'kit (setq runs (1+ runs))) (require 'kit)");
    assertThat(test.show("(list (kit-width) evaluated runs)")).isEqualTo("(7 t 1)");
  }

  @Test
  void aPackageThatChangesAWantedNameIsEvaluated() {
    start("(kit-mode)", "my-changed");
    assertThat(test.show("my-changed")).isEqualTo("t");
  }

  @Test
  void anOptionIsDeclaredByItsOwnForm() {
    start("");
    test.lisp.part(PackageLoader.class).declare(test.lisp.intern("kit-bulk"), SettingKind.OPTION);
    assertThat(
            test.show(
                "(list kit-size (and (get 'kit-count 'widget-type) t) (featurep 'kit)"
                    + " (boundp 'evaluated))"))
        .isEqualTo("(4 t nil nil)");
  }

  @Test
  void groupsAreFilledOnDemand() {
    start("");
    InstalledGroups groups = test.lisp.part(InstalledGroups.class);
    assertThat(groups.outline()).contains(test.lisp.intern("kit"));
    assertThat(test.show("(list (assq 'kit (get 'tools 'custom-group)) (get 'kit 'custom-group))"))
        .isEqualTo("((kit custom-group) nil)");
    groups.declareMembers(test.lisp.intern("kit"));
    assertThat(test.show("(mapcar #'car (get 'kit 'custom-group))"))
        .isEqualTo("(kit-size kit-face kit-mode)");
  }

  @Test
  void aFunctionHasTheMacrosThatItIsCompiledWith() {
    home.install(
        "oar",
        "1",
        "(autoload 'oar-set \"oar\")",
        "(eval-when-compile (require 'kit)) (defun oar-set () (kit-setq got 1) nil)");
    home.write(".emacs.d/elpa/kit-1.10/kit-autoloads.el", "");
    start("(oar-set)");
    assertThat(test.show("(list got (featurep 'kit))")).isEqualTo("(1 nil)");
  }

  @Test
  void aThemeOfAPackageIsEvaluated() {
    home.install(
        "calm-theme", "1", "", "(deftheme calm) (custom-theme-set-variables 'calm '(tab-width 5))");
    start("(load-theme 'calm t)");
    assertThat(test.show("(default-value 'tab-width)")).isEqualTo("5");
  }

  @Test
  void straightIsNotRun() {
    home.write(".emacs.d/straight/repos/straight.el/bootstrap.el", "(setq evaluated t)");
    build("straight/build");
    start(
        """
        (load (expand-file-name "straight/repos/straight.el/bootstrap.el" user-emacs-directory))
        (setq got (list (straight-use-package '(oar :type git)) (oar-length)))
        """);
    assertThat(test.show("(list got (boundp 'evaluated))")).isEqualTo("((t 3) nil)");
  }

  @Test
  void elpacaRunsItsBodiesAfterTheInitFile() {
    home.write(".emacs.d/elpaca/builds/elpaca/elpaca-autoloads.el", "(error \"Evaluated\")");
    build("elpaca/builds");
    start(
        """
        (require 'elpaca-autoloads)
        (add-hook 'after-init-hook #'elpaca-process-queues)
        (add-hook 'elpaca-after-init-hook (lambda () (push 'last got)))
        (elpaca oar (push (oar-length) got))
        (setq got '(first))
        """);
    assertThat(test.show("got")).isEqualTo("(last 3 first)");
  }

  private void build(String place) {
    home.write(".emacs.d/" + place + "/oar/oar-autoloads.el", "(autoload 'oar-length \"oar\")");
    home.write(".emacs.d/" + place + "/oar/oar.el", "(defun oar-length () 3) (provide 'oar)");
  }

  private void start(String init, String... wanted) {
    home.write(".emacs.d/init.el", init);
    test = home.lisp();
    Startup startup = test.lisp.part(Startup.class);
    startup.prepare(Setup.find(test.lisp), List.of());
    startup.run(Set.of(wanted));
  }
}
