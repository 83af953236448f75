package org.jelisp.repl.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jelisp.data.Obarray;
import org.junit.jupiter.api.Test;

class LineEntriesTest {
  private final Deque<String> lines = new ArrayDeque<>();
  private final LineEntries entries = new LineEntries(new Obarray(), this::nextLine);

  private String nextLine(boolean continues) {
    if ("^C".equals(lines.peek())) {
      lines.remove();
      entries.abandon();
    }
    return lines.poll();
  }

  @Test
  void takesNoLineBeyondTheEntry() {
    lines.addAll(List.of("a (b", "c) ; (", "'d", "\"e", "\"", "rest"));
    assertThat(List.of(entries.next(), entries.next(), entries.next()))
        .containsExactly("a (b\nc) ; (", "'d", "\"e\n\"");
    assertThat(lines).containsExactly("rest");
  }

  @Test
  void anAbandonedEntryGivesWayToTheNext() {
    lines.addAll(List.of("(a", "^C", "(b", "c)", "(d", "^C"));
    assertThat(entries.next()).isEqualTo("(b\nc)");
    assertThat(entries.next()).isNull();
  }
}
