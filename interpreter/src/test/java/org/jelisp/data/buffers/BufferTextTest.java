package org.jelisp.data.buffers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jelisp.data.LispString;
import org.jelisp.data.text.Chars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text of characters of every width, edited at random beside a plain list. */
class BufferTextTest {
  private static final int[] UNUSUAL = {
    0x7F, 0x80, 0xBF, 0xC0, 0xFF, 0x100, 0xD800, 0xFFFF, 0x1F600, Chars.MAX
  };

  @ParameterizedTest
  @ValueSource(ints = {1, 20, 2000})
  void holdsWhatWasPutInIt(int rarity) {
    Random random = new Random(rarity);
    BufferText text = new BufferText();
    List<Integer> model = new ArrayList<>();
    for (int edit = 0; edit < 300; edit++) {
      int start = random.nextInt(model.size() + 1);
      int end = Math.min(model.size(), start + random.nextInt(600));
      int[] added = new int[random.nextInt(700)];
      Arrays.setAll(
          added,
          i ->
              random.nextInt(rarity) == 0 ? UNUSUAL[random.nextInt(UNUSUAL.length)] : 'a' + i % 26);
      text.replace(start, end, LispString.ofChars(added, 0, added.length, true));
      model.subList(start, end).clear();
      model.addAll(start, Arrays.stream(added).boxed().toList());

      int from = random.nextInt(model.size() + 1);
      int[] expected = model.stream().skip(from).mapToInt(Integer::intValue).toArray();
      assertThat(text.substring(from, text.length()).toChars()).isEqualTo(expected);
    }
  }
}
