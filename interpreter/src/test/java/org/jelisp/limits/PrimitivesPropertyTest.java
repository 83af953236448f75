package org.jelisp.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Subr;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.junit.jupiter.api.Test;

/**
 * No primitive, given arguments of any type, lets a Java exception out. The system properties
 * {@code jelisp.calls} and {@code jelisp.seed} make a longer or another run.
 */
class PrimitivesPropertyTest {
  private static final int CALLS_EACH = Integer.getInteger("jelisp.calls", 60);
  private static final long SEED = Long.getLong("jelisp.seed", 28);

  @Test
  void noPrimitiveLetsAJavaExceptionOut() {
    List<Subr.Spec> primitives = primitives();
    Map<String, String> firstCallByFault = new TreeMap<>();
    for (Subr.Spec primitive : primitives) {
      new PrimitiveProbe(primitive, SEED).run(CALLS_EACH).forEach(firstCallByFault::putIfAbsent);
    }

    assertThat(primitives).hasSizeGreaterThan(500);
    assertThat(firstCallByFault).isEmpty();
    // All interpreters share these two.
    assertThat(Symbol.T.valueCell()).isSameAs(Symbol.T);
    assertThat(Symbol.NIL.valueCell()).isSameAs(Symbol.NIL);
  }

  static List<Subr.Spec> primitives() {
    return Interpreters.create(Host.silent(Set.of())).obarray().all().stream()
        .flatMap(
            symbol ->
                symbol.function() instanceof Subr subr ? Stream.of(subr.spec()) : Stream.empty())
        .distinct()
        .toList();
  }
}
