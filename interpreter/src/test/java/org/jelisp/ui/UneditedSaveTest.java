package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.END;
import static org.jelisp.ui.User.LEAVE;
import static org.jelisp.ui.User.SAVE;
import static org.jelisp.ui.User.TAB;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.jelisp.data.LispString;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A save writes what the user edited or set, whatever the setters make of it here. */
class UneditedSaveTest {
  private static final List<String> KEYWORDS =
      List.of(
          "",
          ":set (lambda (name value) (set-default name (list value value)))",
          ":set (lambda (name _) (set-default name nil))",
          ":set #'ignore",
          ":initialize #'custom-initialize-default :set (lambda (_ _v) (redraw-everything))",
          ":initialize #'custom-initialize-default :set (lambda (_ _v) (error \"No frame\"))",
          ":set (lambda (name value) (set-default name value) (setq demo-0 'clobbered))",
          ":set (lambda (name value) (set-default name value) (customize-set-variable 'fill-column 9))",
          ":set (lambda (name value) (put name 'kept (list value))) :get (lambda (name) (get name 'kept))");
  private static final List<String> TYPES =
      List.of("sexp", "integer", "(repeat symbol)", "string", "boolean");
  private static final List<String> FORMS =
      List.of(
          "1",
          "  2.50",
          "nil",
          "(quote (a b))",
          "\"text\"",
          "(+ 1 2)",
          "(random)",
          "(width-of-the-editor)",
          "t nil nil \"why\"",
          "?a t");
  private static final List<String> EXTRAS =
      List.of(
          "",
          "'(custom-enabled-themes '(wombat lost))",
          "'(undeclared-option 3)",
          "'(fill-column 100) ; wide\n");
  private static final List<String> PAGES =
      List.of(
          "demo",
          "demo-0",
          "demo-1",
          "customize",
          "fill-column",
          "custom-enabled-themes",
          "demo-face");
  private static final String DOUBLING =
      """
      (defgroup demo nil "A demo.")
      (defcustom demo-0 1 "Doubled." :type 'integer :initialize #'custom-initialize-default
        :set (lambda (name value) (set-default name (* 2 value))))
      (defcustom demo-1 7 "Meddles." :type 'integer :initialize #'custom-initialize-default
        :set (lambda (name value) (set-default name value) (setq demo-0 0)))
      """;

  @TempDir Path directory;

  @Test
  void anyPageOfAnyFileSavedUneditedLeavesItsBytes() throws IOException {
    Random random = new Random(11);
    for (int round = 0; round < 30; round++) {
      StringBuilder declarations =
          new StringBuilder("(defgroup demo nil \"\") (defface demo-face '((t)) \"\")\n");
      StringBuilder saved =
          new StringBuilder(";; Mine.\n(custom-set-variables " + any(random, EXTRAS));
      for (int i = 0; i < 4; i++) {
        declarations.append(
            "(defcustom demo-%d 0 \"\" :type '%s %s)\n"
                .formatted(i, any(random, TYPES), any(random, KEYWORDS)));
        if (random.nextInt(4) > 0) {
          saved.append("\n '(demo-%d %s)".formatted(i, any(random, FORMS)));
        }
      }
      declarations.append(
          any(random, List.of("", "(setq demo-2 5)", "(customize-set-variable 'fill-column 6)")));
      saved.append(
          any(random, List.of(")", ")\n(custom-set-faces '(demo-face ((t (:bold t)))))\n")));
      String page = any(random, PAGES);
      try (User user = customizing(declarations.toString(), saved.toString(), page)) {
        assertThat(user.press(SAVE).click("[Save]").screen()).contains("Nothing here needs saving");
        assertThat(user.press(LEAVE).hasLeft()).isTrue();
        assertThat(user.savedText())
            .as("%s in%n%s", page, declarations)
            .isEqualTo(saved.toString());
      }
    }
  }

  @Test
  void aThemeThatCannotBeFoundIsSaidToBeSoAndIsKept() throws IOException {
    String saved = "(custom-set-variables '(custom-enabled-themes '(lost)))";
    try (User user = customizing("", saved, "custom-enabled-themes")) {
      assertThat(user.screen()).contains("lost", "SAVED", "The theme lost cannot be found");
      assertThat(user.pick("[State]", "Save").savedText())
          .contains("(custom-enabled-themes '(lost))");
    }
    TestCommand get = get("custom-enabled-themes");
    assertThat(get.out()).isEqualTo("(lost)\n");
    assertThat(get.err()).contains("the theme lost cannot be found");
  }

  @Test
  void whatASetterMakesOfAValueIsNeitherSavedNorReported() throws IOException {
    try (User user = customizing(DOUBLING, "(custom-set-variables '(demo-0 5))", "demo-0")) {
      assertThat(user.screen()).contains("[Hide] 5", "SAVED", "Here its setter makes that 10.");
      assertThat(user.pick("[State]", "Save").savedText()).contains("(demo-0 5)");
      assertThat(get("demo-0").out()).isEqualTo("5\n");
      user.pick("[State]", "Set").pick("[State]", "Add Comment").press("x", SAVE);
      assertThat(user.savedText()).contains("(demo-0 5 nil nil \"x\")");
    }
  }

  @Test
  void norIsWhatTheSetterOfAnotherOptionMakesOfIt() throws IOException {
    try (User user = customizing(DOUBLING, "", "demo")) {
      user.press(TAB, "2").click("7").press(END, "3", SAVE);
      assertThat(user.savedText()).contains("(demo-0 12)", "(demo-1 73)");
    }
    assertThat(get("demo-0").out()).isEqualTo("12\n");
  }

  @Test
  void aSavedFormThatNeedsTheEditorIsShownAndKept() throws IOException {
    try (User user =
        customizing(DOUBLING, "(custom-set-variables '(demo-0 (my-width)))", "demo-0")) {
      assertThat(user.screen()).contains("[Hide] (my-width)", "UNKNOWN");
      assertThat(user.pick("[State]", "Set").screen()).contains("edit it first");
      assertThat(user.pick("[State]", "Save").savedText()).contains("(demo-0 (my-width))");
      user.pick("[State]", "Add Comment").press("x", SAVE);
      assertThat(user.savedText()).contains("(demo-0 (my-width) nil nil \"x\")");
    }
  }

  @Test
  void savingAGroupFromLispKeepsThemToo() throws IOException {
    String saved = "(custom-set-variables '(demo-0 5) '(custom-enabled-themes '(lost)))";
    Path file = Files.writeString(directory.resolve("custom.el"), saved);
    TestLisp test = new TestLisp();
    test.lisp.set(test.lisp.intern("user-init-file"), LispString.of(file.toString()));
    test.eval(DOUBLING + "(load user-init-file nil t)");
    test.eval("(dolist (group '(demo customize)) (custom-operate 'save group 'custom-group))");
    assertThat(file).content().contains("(demo-0 5)", "(custom-enabled-themes '(lost))");
  }

  private User customizing(String declarations, String saved, String page) throws IOException {
    Path library = Files.writeString(directory.resolve("demo.el"), declarations);
    Path file = Files.writeString(directory.resolve("custom.el"), saved);
    return new User(directory, "").command("customize", "-l", library, "--custom-file", file, page);
  }

  private TestCommand get(String name) {
    return TestCommand.run(
        "get",
        "-l",
        directory.resolve("demo.el"),
        "--custom-file",
        directory.resolve("custom.el"),
        name);
  }

  private static String any(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
