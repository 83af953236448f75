package org.jelisp.data.buffers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jelisp.data.LispString;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.TextProperties;
import org.junit.jupiter.api.Test;

class BufferTest {
  @Property(seed = "7", tries = 100)
  void textAndPropertiesMatchAPlainModelAfterAnyEdits(@ForAll long seed) {
    Random random = new Random(seed);
    Buffer buffer = new Buffer("model");
    StringBuilder text = new StringBuilder();
    List<Object> plists = new ArrayList<>();
    for (int edit = 0; edit < 60; edit++) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(4));
      Object plist = random.nextBoolean() ? NIL : Lists.of(T, (long) edit);
      if (random.nextInt(3) == 0) {
        buffer.text().ensureProperties().set(start, end, plist);
        Collections.fill(plists.subList(start, end), plist);
      } else {
        String piece = "aé中xyz".substring(random.nextInt(7));
        buffer.replace(start + 1, end + 1, withProperties(piece, plist), false);
        text.replace(start, end, piece);
        plists.subList(start, end).clear();
        plists.addAll(start, Collections.nCopies(piece.length(), plist));
      }
    }
    assertThat(buffer.substring(1, buffer.pointMax()).toString()).isEqualTo(text.toString());
    for (int index = 0; index < plists.size(); index++) {
      assertThat(buffer.plistAt(index + 1)).isSameAs(plists.get(index));
    }
    assertThat(buffer.plistAt(buffer.pointMax())).isSameAs(NIL);
  }

  @Test
  void removingTheLastPropertyLeavesNoRuns() {
    TextProperties properties = new TextProperties();
    properties.set(2, 5, Lists.of(T, T));
    properties.set(2, 3, NIL);
    properties.delete(3, 5);

    assertThat(properties.isEmpty()).isTrue();
  }

  @Test
  void aMarkerThatPointsNowhereIsNoLongerMoved() {
    Buffer buffer = new Buffer("markers");
    Marker kept = new Marker();
    Marker dropped = new Marker();
    dropped.set(buffer, 1);
    kept.set(buffer, 1);
    dropped.set(null, 0);

    assertThat(buffer.anchors().markersIn(1, 1)).containsExactly(kept);
  }

  private static LispString withProperties(String text, Object plist) {
    LispString string = LispString.of(text);
    if (plist != NIL) {
      TextProperties properties = new TextProperties();
      properties.set(0, text.length(), plist);
      string.setProperties(properties);
    }
    return string;
  }
}
