package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.api.Outcomes.errorOf;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private final Elisp elisp = Elisp.create();

  @Test
  void javaValuesBecomeLispValues() {
    List<Object> values =
        Arrays.asList(
            null,
            false,
            true,
            (byte) 1,
            2,
            'a',
            1.5f,
            BigInteger.TEN,
            "é😀",
            new int[] {1},
            new byte[] {-1},
            Set.of(3));
    assertThat(elisp.value(values))
        .hasToString("(nil nil t 1 2 97 1.5 10 \"é😀\" [1] \"\\377\" (3))");
    assertThat(elisp.call("gethash", "k", Map.of("k", 1)).asInt()).isEqualTo(1);
    JavaFunction negate = arguments -> -arguments.get(0).asInt();
    assertThat(elisp.call("mapcar", negate, List.of(1, 2))).hasToString("(-1 -2)");
  }

  @Test
  void textStaysText() {
    String text = "\") (error \"%s\\";
    assertThat(elisp.call("identity", text).asString()).isEqualTo(text);
  }

  @Test
  void lispValuesBecomeJavaValues() {
    assertThat(
            elisp
                .eval("(list nil t 1 (expt 2 64) 0.5 \"s\" [1 (2)] #s(hash-table data (1 2)))")
                .toJava())
        .isEqualTo(
            Arrays.asList(
                null,
                true,
                1L,
                BigInteger.TWO.pow(64),
                0.5,
                "s",
                List.of(1L, List.of(2L)),
                Map.of(1L, 2L)));
  }

  @Test
  void theRestStaysAHandleThatKeepsItsIdentity() {
    for (String source :
        List.of("'a", "'(1 . 2)", "(lambda ())", "(current-buffer)", "'#1=(1 . #1#)")) {
      Object handle = elisp.eval("(setq kept " + source + ")").toJava();
      assertThat(handle).isEqualTo(elisp.get("kept")).hasSameHashCodeAs(elisp.get("kept"));
      assertThat(elisp.call("eq", handle, elisp.get("kept")).asBoolean()).isTrue();
    }
  }

  @Test
  void otherJavaObjectsAreOpaqueAndComeBack() {
    Path path = Path.of("a");
    LispValue held = elisp.value(path);
    assertThat(held.type()).isEqualTo("java-object");
    assertThat(held.toJava()).isSameAs(path);
    assertThat((Object) held.asObject(Path.class)).isSameAs(path);
    assertThat(elisp.call("eq", held, path).asBoolean()).isTrue();
    assertThat(errorOf(() -> held.asObject(String.class)))
        .hasMessageContaining("String, #<java-object ");
  }

  @Test
  void accessorsRefuseWhatTheyCannotGive() {
    assertThat(elisp.eval("[a b]").asList()).map(LispValue::asSymbol).containsExactly("a", "b");
    assertThat(elisp.eval("3").asDouble()).isEqualTo(3.0);
    assertThat(elisp.value(Long.MIN_VALUE).asLong()).isEqualTo(Long.MIN_VALUE);
    assertThat(errorOf(() -> elisp.eval("(ash 1 31)").asInt()).symbol())
        .isEqualTo("overflow-error");
    assertThat(errorOf(() -> elisp.eval("1.0").asLong()))
        .hasMessage("Wrong type argument: integerp, 1.0");
    assertThat(errorOf(() -> elisp.eval("'a").asString()))
        .hasMessage("Wrong type argument: stringp, a");
    assertThat(errorOf(() -> elisp.eval("'#1=(1 . #1#)").asList()).symbol())
        .isEqualTo("circular-list");
  }

  @Test
  void aContainerThatHoldsItselfIsALispError() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertThat(errorOf(() -> elisp.value(loop))).hasMessageContaining("holds itself");
    assertThat(errorOf(() -> elisp.eval("'#1=[#1#]").toJava()))
        .hasMessageContaining("holds itself");
  }
}
