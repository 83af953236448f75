package org.jelisp.hooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a hook can tell about its functions. */
class HooksTest {
  @Test
  void remembersTheDepthAndTheFormThatAddedEachFunction(@TempDir Path directory)
      throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("init.el"),
            """
            (defun join () (add-hook 'kit-hook 'late 50))
            (add-hook 'kit-hook 'usual)
            (join)
            """);
    TestLisp test = new TestLisp();
    test.lisp.call("load", LispString.of(file.toString()));
    test.eval("(remove-hook 'kit-hook 'usual) (add-hook 'kit-hook 'usual)");

    Symbol hook = test.lisp.intern("kit-hook");
    List<Hooks.Member> members = test.lisp.part(Hooks.class).members(hook, test.lisp.value(hook));
    assertThat(members)
        .extracting(member -> member.function() + " " + member.depth())
        .containsExactly("usual 0", "late 50");
    assertThat(members.get(0).origin()).isNull();
    assertThat(members.get(1).origin()).hasToString(file + ":3:1");
  }
}
