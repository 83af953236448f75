package org.jelisp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.json;

import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.types.Types;
import org.jelisp.export.values.JsonValues;
import org.jelisp.export.values.TypeSchemas;
import org.jelisp.syntax.Printer;
import org.jelisp.testing.TestLisp;

/** Any value that fits its type has JSON that the schema accepts, and that reads back as it. */
class JsonRoundTripTest {
  record Sample(String type, String value) {}

  /** Each type is followed by values that fit it. */
  private static final List<String> LEAVES =
      List.of(
          "integer|1|-7|123456789012345678901234567890",
          "float|1.0|-0.0|1e+300",
          "number|1|1.0",
          "character|97",
          "boolean|t|nil",
          "string|\"a\"|\"\"|\"nil\"|\"é\\n😀\\\"\"",
          "symbol|a|nil|t|:k|\\1|##",
          "function|car|(lambda (x) \"a\" x)",
          "face|bold",
          "key-sequence|\"\\C-c\"|\"\\M-g\"|[f1 3]|[(control x)]",
          "sexp|a|\"a\"|nil|(a \"a\" (1))|[a]|(1 . 2)|(1 2 . a)|1.0e+INF|\"\\351\"",
          "(const a)|a",
          "(const \"a\")|\"a\"",
          "(const nil)|nil",
          "(const (a 1))|(a 1)",
          "(other a)|a|b|\"a\"",
          "(restricted-sexp :match-alternatives (keywordp stringp))|:k|\":k\"|\"s\"",
          "(symbol :match (lambda (_ value) (symbolp value)))|a",
          "hook|nil|(t car)|((lambda ()))");

  /** In each, A and B stand for the types of two samples, and then for their values. */
  private static final List<String> COMPOSITES =
      List.of(
          "(list A B)|(A B)",
          "(list A (repeat B))|(A)|(A (B B))",
          "(cons A B)|(A . B)",
          "(vector A B)|[A B]",
          "(repeat A)|nil|(A A)",
          "(set A B)|(A)|(A B)",
          "(choice A B)|A|B",
          "(choice B (choice A (repeat A)))|A|(A)",
          "(lazy :type A)|A",
          "(list A (repeat :inline t B))|(A)|(A B B)",
          "(alist :key-type A :value-type B)|((A . B))",
          "(alist :value-type A :options ((k B)))|((k . B) (j . A))",
          "(plist :value-type A :options ((:k B)))|(:k B :j A)");

  private final TestLisp test = new TestLisp();
  private final JsonValues values = new JsonValues(test.lisp);

  @Property(seed = "28", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void readsBackWhatItWrites(@ForAll("samples") Sample sample) throws IOException {
    test.eval("(put 'x 'custom-type '" + sample.type() + ")");
    Setting setting = Setting.of(test.lisp, SettingKind.OPTION, test.lisp.intern("x"));
    Object value = test.read(sample.value());
    assertThat(setting.mismatch(value)).isNull();

    String written = values.write(setting, value);
    assertThat(Printer.prin1(values.read(setting, written)))
        .as(written)
        .isEqualTo(Printer.prin1(value));

    var schemas = new TypeSchemas(test.lisp);
    Map<String, Object> schema =
        schemas.of(test.lisp.part(Types.class).compile(test.read(sample.type())));
    schema.put("$defs", schemas.definitions());
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(json(Json.write(schema)))
                .validate(json(written)))
        .as(written)
        .isEmpty();
  }

  @Provide
  Arbitrary<Sample> samples() {
    Arbitrary<Sample> leaves = oneOf(LEAVES);
    return Arbitraries.recursive(
        () -> leaves,
        inner -> {
          Arbitrary<Sample> part = Arbitraries.oneOf(inner, leaves);
          return Combinators.combine(oneOf(COMPOSITES), part, part)
              .as(
                  (form, a, b) ->
                      new Sample(
                          fill(form.type(), a.type(), b.type()),
                          fill(form.value(), a.value(), b.value())));
        },
        0,
        3);
  }

  private static Arbitrary<Sample> oneOf(List<String> rows) {
    return Arbitraries.of(rows)
        .map(row -> List.of(row.split("\\|")))
        .flatMap(
            cells ->
                Arbitraries.of(cells.subList(1, cells.size()))
                    .map(value -> new Sample(cells.get(0), value)));
  }

  private static String fill(String form, String a, String b) {
    return form.replace("A", a).replace("B", b);
  }
}
