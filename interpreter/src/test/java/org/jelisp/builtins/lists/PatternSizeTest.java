package org.jelisp.builtins.lists;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;

class PatternSizeTest {
  private final TestLisp session = new TestLisp();

  @Test
  void expansionGrowsInStepWithThePatterns() {
    assertThat(expansionSize(20)).isLessThan(expansionSize(10) * 5 / 2);
  }

  private long expansionSize(int alternatives) {
    String clause = "(`(" + ",(or 1 `(,x)) ".repeat(alternatives) + ") x)";
    return (Long)
        session.eval(
            "(length (flatten-tree (macroexpand-all '(pcase v " + clause.repeat(3) + "))))");
  }
}
