package org.jelisp.data.buffers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeTry;
import org.jelisp.data.LispString;

/** Holds the tree of markers and overlays to a plain model that visits each at every edit. */
class AnchorsTest {
  private static final int EDITS = 200;

  private Buffer buffer;

  @BeforeTry
  void makeBuffer() {
    buffer = new Buffer("model");
  }

  @Property(seed = "7", tries = 50)
  void markersFollowAnyEdits(@ForAll long seed) {
    Random random = new Random(seed);
    List<Marker> markers = Stream.generate(Marker::new).limit(30).toList();
    markers.forEach(marker -> marker.set(buffer, 1));
    int[] expected = markers.stream().mapToInt(Marker::position).toArray();
    for (int i = 0; i < EDITS; i++) {
      int chosen = random.nextInt(expected.length);
      expected[chosen] = place(random);
      markers.get(chosen).set(buffer, expected[chosen]);
      markers.get(random.nextInt(expected.length)).setAdvances(random.nextBoolean());
      Edit edit = edit(random);
      Arrays.setAll(expected, at -> edit.follow(expected[at], markers.get(at).advances()));

      assertThat(markers.stream().mapToInt(Marker::position).toArray()).isEqualTo(expected);
    }
  }

  @Property(seed = "7", tries = 50)
  void overlaysAreFoundWhereEditsLeaveThem(@ForAll long seed) {
    Random random = new Random(seed);
    List<Overlay> overlays = new ArrayList<>();
    for (int i = 0; i < EDITS; i++) {
      if (i % 10 == 0) {
        int start = place(random);
        overlays.add(new Overlay(random.nextBoolean(), random.nextBoolean()));
        overlays
            .get(overlays.size() - 1)
            .move(buffer, start, buffer.clamp(start + random.nextInt(3)));
      }
      edit(random);
      int at = place(random);

      assertThat(overlays).allMatch(overlay -> overlay.start() <= overlay.end());
      assertThat(buffer.overlays().touching(at, at))
          .isEqualTo(overlays.stream().filter(o -> o.start() <= at && at <= o.end()).toList());
      assertThat(buffer.overlays().nextEdge(at, 999))
          .isEqualTo(edges(overlays).filter(edge -> edge > at).reduce(999, Math::min));
      assertThat(buffer.overlays().previousEdge(at, 0))
          .isEqualTo(edges(overlays).filter(edge -> edge < at).reduce(0, Math::max));
    }
  }

  @Property(seed = "7", tries = 20)
  void newlinesAreCountedRightAfterAnyEdits(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < EDITS; i++) {
      edit(random);
      int end = place(random);

      assertThat((long) buffer.text().countNewlines(0, end - 1))
          .isEqualTo(buffer.substring(1, end).toString().chars().filter(c -> c == '\n').count());
    }
  }

  private static Stream<Integer> edges(List<Overlay> overlays) {
    return overlays.stream().flatMap(overlay -> Stream.of(overlay.start(), overlay.end()));
  }

  private int place(Random random) {
    return 1 + random.nextInt(buffer.pointMax());
  }

  private Edit edit(Random random) {
    int start = place(random);
    Edit edit =
        new Edit(
            start,
            buffer.clamp(start + random.nextInt(3)),
            random.nextInt(4),
            random.nextInt(5) == 0);
    buffer.replace(
        start, edit.end, LispString.of("a\nb".substring(0, edit.length)), edit.allAdvance);
    return edit;
  }

  private record Edit(int start, int end, int length, boolean allAdvance) {
    int follow(int position, boolean advances) {
      return Anchor.follow(position, advances || allAdvance, start, end, length);
    }
  }
}
