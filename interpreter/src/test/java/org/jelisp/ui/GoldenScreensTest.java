package org.jelisp.ui;

import static org.jelisp.ui.User.BACKSPACE;
import static org.jelisp.ui.User.CLEAR;
import static org.jelisp.ui.User.COMPLETE;
import static org.jelisp.ui.User.END;
import static org.jelisp.ui.User.ENTER;
import static org.jelisp.ui.User.ESC;
import static org.jelisp.ui.User.LEAVE;
import static org.jelisp.ui.User.RIGHT;
import static org.jelisp.ui.User.TAB;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole screens, compared with the files beside this test's resources. */
class GoldenScreensTest {
  @TempDir Path directory;

  private User inExample() throws IOException {
    return new User(directory, "")
        .run(Files.readString(TestCommand.PROJECT.resolve("examples/screen.el")));
  }

  @Test
  void editingSettingAndLeaving() throws Exception {
    try (User user = inExample()) {
      user.capture("A group opens");
      user.press(TAB, BACKSPACE, "-5").capture("An invalid field");
      user.press(CLEAR, "5", TAB, ENTER).capture("The state menu");
      user.press(ENTER, TAB, ENTER).capture("Set, with all the documentation");
      user.press(END).capture("The end of the page");
      user.press("q").capture("Leaving asks");
      user.assertCaptures("group");
    }
  }

  @Test
  void searchingAndBrowsing() throws Exception {
    try (User user =
        new User(
                directory,
                """
        (defgroup zoo nil "Animals." :link '(url-link :tag "Home" "https://example.org/zoo")
          :link '(custom-group-link zoo-birds) :link '(custom-manual "(zoo)Top"))
        (defcustom zoo-open t "Whether visitors are let in." :type 'boolean)
        (defgroup zoo-birds nil "Those that fly, and some that do not." :group 'zoo :tag "Aviary")
        (defcustom zoo-kiwis 2 "How many kiwis visitors may see." :type 'integer)
        (defface zoo-sign '((t :underline t)) "For signs.")
        """)
            .run("(customize-group 'zoo)")) {
      user.capture("Links and subgroups");
      user.press("/", "visitors").capture("The search prompt");
      user.press(ENTER).capture("What was found");
      user.press(ESC, "q").run("(customize-browse 'zoo)").click("[+]").capture("The tree");
      user.click("[Zoo Kiwis]").capture("An option alone");
      user.assertCaptures("finding");
    }
  }

  @Test
  void everyKindOfEditor() throws Exception {
    try (User user =
        new User(
            directory,
            """
        (define-widget 'demo-tree 'lazy "A tree." :tag "Node"
          :type '(choice (string :tag "Leaf") (cons :tag "Fork" demo-tree demo-tree)))
        (defun demo-log () "Write a line in the log." nil)
        (defcustom demo-hook '(ignore) "A hook." :type 'hook :options '(demo-log))
        (defcustom demo-tree '("a" "b" . "c") "A recursive type." :type 'demo-tree)
        (defcustom demo-table '(:size 3 :other x) "A plist." :type 'plist
          :options '((:size integer) (:name string)))
        (defcustom demo-parts '(slow (bold) ?x "red" go 1 2) "A list."
          :type '(list (radio (const :tag "Fast" :doc "May skip checks." fast) (const slow) integer)
                       (set :tag "Style" (const bold) (string :tag "Font"))
                       (character :help-echo "The key that starts it.") color
                       (const :format "Then %v with:\\n" go) (repeat :inline t :format "%v%i" integer)))
        """)) {
      for (String option : List.of("demo-hook", "demo-tree", "demo-table", "demo-parts")) {
        user.run("(customize-option '" + option + ")").capture(option).press(LEAVE);
      }
      user.run("(customize-option 'demo-parts)").pick("[State]", "Edit as").capture("As Lisp");
      user.assertCaptures("editors");
    }
  }

  @Test
  void aFace() throws Exception {
    try (User user =
        new User(
                directory,
                """
        (defface demo '((((background light)) :foreground "navy")
                        (t :foreground "gold" :weight bold))
          "A face.")
        """)
            .run("(customize-face 'demo)")) {
      user.capture("The attributes for this display");
      user.click("gold").press(END, CLEAR, "darks", COMPLETE).capture("Completing a color");
      user.press(ESC)
          .pick("[State]", "Reset to Current")
          .pick("[State]", "Edit for All")
          .capture("All displays");
      user.assertCaptures("face");
    }
  }

  @Test
  void wideTextInASmallWindow() throws Exception {
    try (User user =
        User.editing(directory, "(repeat string)", "(\"日本語のテキストは二つの桁を使います\" \"a\\e[2Jb\\nc\")")) {
      user.capture("Wide and control characters");
      user.resize(44, 16).click("日本").press(RIGHT, RIGHT, "😀").capture("Narrower");
      user.assertCaptures("resize");
    }
  }
}
