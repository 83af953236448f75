package org.jelisp.builtins.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.lists.Lists;
import org.jelisp.testing.TestLisp;

class CollectionPropertiesTest {
  private final TestLisp session = new TestLisp();

  @Property(tries = 100, seed = "1")
  void sortAgreesWithAStableSort(@ForAll List<@LongRange(min = 0, max = 5) Long> keys) {
    List<Cons> entries = keys.stream().map(key -> new Cons(key, key)).toList();

    Object sorted =
        session.lisp.call("sort", Lists.copyOf(entries), session.read("car-less-than-car"));

    assertThat(Lists.elements(sorted))
        .containsExactlyElementsOf(
            entries.stream().sorted(Comparator.comparing(entry -> (Long) entry.car)).toList());
  }

  @Property(tries = 100, seed = "2")
  void hashTableAgreesWithAMap(@ForAll List<@LongRange(min = -40, max = 40) Long> changes) {
    var table = new HashTable(HashTable.StandardTest.EQUAL);
    var expected = new HashMap<Long, Long>();
    long time = 0;
    for (long change : changes) {
      if (change < 0) {
        table.remove(Lists.of(-change));
        expected.remove(-change);
      } else {
        table.put(Lists.of(change), ++time);
        expected.put(change, time);
      }
    }

    HashTable copy = table.copy();
    table.clear();

    assertThat(copy.count()).isEqualTo(expected.size());
    expected.forEach((key, value) -> assertThat(copy.get(Lists.of(key))).isEqualTo(value));
  }

  @Property(tries = 100, seed = "3")
  void nthcdrGoesRoundACycle(
      @ForAll @LongRange(min = 0, max = 400) long lead,
      @ForAll @LongRange(min = 1, max = 400) long period,
      @ForAll @LongRange(min = 400, max = Long.MAX_VALUE) long index) {
    Object list =
        Lists.copyOf(IntStream.range(0, (int) (lead + period)).asLongStream().boxed().toList());
    ((Cons) Conses.nthcdr(lead + period - 1, list)).cdr = Conses.nthcdr(lead, list);

    assertThat(Conses.nth(index, list)).isEqualTo(lead + (index - lead) % period);
  }
}
