package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelisp.api.Outcomes.errorOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsAndHooksTest {
  private final Elisp elisp = Elisp.builder().stepLimit(1_000_000).build();
  private final Option tags = declareTags(elisp);
  private final List<Object> heard = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void anOptionOfJavaIsAnOptionOfLisp() {
    tags.set(List.of("b"));
    assertThat(
            elisp.eval(
                "(list tags (get 'tags 'custom-type) (eval (car (get 'tags 'standard-value))) (get 'tags 'variable-documentation))"))
        .hasToString("((\"b\") (repeat string) (\"a\") \"Tags.\")");
    tags.reset();
    assertThat(tags.get().toJava()).isEqualTo(List.of("a"));
  }

  @Test
  void anOptionOfLispIsSetThroughItsSetter() {
    elisp.eval(
        "(defcustom size 1 \"Size.\" :type 'integer :set (lambda (s v) (set-default s (* 2 v))))");
    elisp.option("size").set(4);
    assertThat(elisp.option("size").get().asInt()).isEqualTo(8);
    assertThat(errorOf(() -> elisp.option("sise"))).hasMessage("Unknown option sise");
  }

  @Test
  void aMisfitThrowsWithTheExplanationAndChangesNothing() {
    String explanation = "element 2: expected a string, found 7";
    assertThatThrownBy(() -> tags.set(List.of("b", 7)))
        .hasMessage("tags: " + explanation)
        .isInstanceOfSatisfying(
            MisfitException.class,
            misfit -> assertThat(misfit.explanation()).isEqualTo(explanation));
    assertThat(tags.explain(List.of("b", 7))).contains(explanation);
    assertThat(tags.explain(null)).isEmpty();
    assertThat(tags.get().toJava()).isEqualTo(List.of("a"));
  }

  @Test
  void aBadDeclarationDeclaresNothing() {
    assertThatThrownBy(() -> elisp.declareOption("n", "integer", "1", ""))
        .isInstanceOf(MisfitException.class);
    assertThat(errorOf(() -> elisp.declareOption("n", "intger", 1, "")))
        .hasMessageContaining("intger");
    assertThat(elisp.eval("(boundp 'n)").isNil()).isTrue();
  }

  @Test
  void listenersHearLastingChangesFromEitherSide() {
    Registration listening = tags.onChange(value -> heard.add(value + " " + tags.get()));
    tags.set(List.of("b"));
    tags.set(List.of("b"));
    elisp.eval("(let ((tags 1))) (with-temp-buffer (setq-local tags 2))");
    errorOf(() -> elisp.eval("(setq tags 3) (setq tags nil) (error \"Late\")"));
    listening.remove();
    tags.reset();
    assertThat(heard).containsExactly("(\"b\") (\"b\")", "nil nil");
  }

  @Test
  void aListenerThatFailsSilencesNoOther() {
    RuntimeException failure = new IllegalStateException();
    tags.onChange(
        value -> {
          throw failure;
        });
    tags.onChange(heard::add);
    assertThatThrownBy(() -> tags.set(null)).isSameAs(failure);
    assertThat(heard).hasSize(1);
    assertThat(errorOf(() -> elisp.eval("(setq tags 1) (car 1)"))).hasSuppressedException(failure);
  }

  @Test
  void settingsAreSavedAndLoadedWithNoGrant() throws IOException {
    Path file = Files.writeString(folder.resolve("custom.el"), ";; Mine.\n(setq ran t)\n");
    tags.set(List.of("\"quoted\""));
    elisp.saveCustomFile(file);

    Elisp next = Elisp.create();
    next.loadCustomFile(folder.resolve("absent.el"));
    next.loadCustomFile(file);
    Option loaded = declareTags(next);
    assertThat(loaded.get().toJava()).isEqualTo(List.of("\"quoted\""));
    assertThat(next.eval("(boundp 'ran)").isNil()).isTrue();

    loaded.reset();
    next.saveCustomFile(file);
    assertThat(file).content().startsWith(";; Mine.\n(setq ran t)\n").doesNotContain("tags");
  }

  @Test
  void hooksMixJavaAndLispInTheOrderOfDepth() {
    Hook hook = elisp.hook("greet-functions");
    elisp.define("hear", 1, arguments -> heard.add(arguments.get(0).asString()));
    Registration late = hook.add(arguments -> heard.add("late " + arguments.get(0)), 50);
    elisp.eval("(add-hook 'greet-functions (lambda (n) (hear (format \"lisp %d\" n))))");
    hook.add(() -> heard.add("first"));
    hook.run(1);
    late.remove();
    elisp.eval("(run-hook-with-args 'greet-functions 2)");
    assertThat(heard).containsExactly("first", "lisp 1", "late 1", "first", "lisp 2");
  }

  @Test
  void hooksRunUntilSuccessOrFailure() {
    Hook hook = elisp.hook("ask-functions");
    assertThat(hook.runUntilFailure()).isTrue();
    hook.add(arguments -> arguments.get(0));
    assertThat(hook.runUntilSuccess(5).asInt()).isEqualTo(5);
    assertThat(hook.runUntilFailure(false)).isFalse();
  }

  private static Option declareTags(Elisp elisp) {
    return elisp.declareOption("tags", "(repeat string)", List.of("a"), "Tags.");
  }
}
