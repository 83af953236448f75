package org.jelisp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.json;
import static org.jelisp.testing.TestSources.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionSchemaTest {
  private static final JsonSchemaFactory VALIDATORS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  /** The validator has this schema among its own resources. */
  private static final JsonSchema META =
      VALIDATORS.getSchema(SchemaLocation.of("classpath:draft/2020-12/schema"));

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      boolean                                     | nil           | false           | "no"
      integer                                     | 3             | 3               | 1.5
      natnum                                      | 0             | 0               | -1
      number                                      | 1.5           | 1.5             | "1"
      character                                   | ?a            | 97              | "a"
      file                                        | "x"           | "x"             | null
      symbol                                      | nil           | null            | 1
      function                                    | car           | "car"           | 1
      (choice (const a) (const nil) integer)      | a             | "a"             | "b"
      (choice (const (1 . 2)) (const t))          | (1 . 2)       | [1, 2]          | [1]
      (repeat string)                             | nil           | []              | [1]
      (set (const a) (const b))                   | (b a)         | ["b", "a"]      | ["c"]
      (list string boolean)                       | ("a" nil)     | ["a", false]    | []
      (vector integer)                            | [1]           | [1]             | [1, 2]
      (cons string (repeat integer))              | ("a" 1 2)     | ["a", [1, 2]]   | ["a", 1, 2]
      (alist :key-type string :value-type number) | (("a" . 1))   | [["a", 1]]      | [["a", "1"]]
      (alist :value-type string :options ((n integer))) | ((n . 1)) | [["n", 1]]    | [["m", 1]]
      (plist :value-type integer)                 | (:a 1)        | [[":a", 1]]     | [":a", 1]
      hook                                        | car           | ["car"]         | "car"
      (list string (repeat :inline t integer))    | ("a" 1 2)     | ["a", 1, 2]     | "a"
      (list integer (repeat string))              | (1)           | [1]             | []
      hook                                        | (t ignore)    | [true, "ignore"] | [false]
      (choice boolean integer)                    | 5             | 5               | "5"
      (choice string symbol)                      | a             | {"lisp": "a"}   | {"a": 1}
      tree                                        | ("a" . "b")   | ["a", "b"]      | ["a", ["b", 1]]
      """)
  void acceptsTheDefaultAndRefusesAMisfit(
      String type, String standard, String asJson, String misfit) throws IOException {
    JsonNode schema = schemaOf(type, standard);
    assertThat(META.validate(schema)).isEmpty();
    assertThat(schema.at("/properties/x/default")).isEqualTo(json(asJson));
    assertThat(VALIDATORS.getSchema(schema).validate(json("{\"x\": " + asJson + "}"))).isEmpty();
    assertThat(VALIDATORS.getSchema(schema).validate(json("{\"x\": " + misfit + "}"))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sexp",
    "(restricted-sexp :match-alternatives (cl-evenp))",
    "(integer :match ignore)",
    "absent-widget",
    "(choice integer (other t))",
    "endless"
  })
  void leavesOpenWhatItCannotSay(String type) throws IOException {
    JsonSchema schema = VALIDATORS.getSchema(schemaOf(type, "2"));
    for (String value : List.of("1", "\"a\"", "null", "[[]]")) {
      assertThat(schema.validate(json("{\"x\": " + value + "}"))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"1.0e+INF", "#1=(1 . #1#)", "#s(hash-table)"})
  void omitsADefaultThatJsonCannotHold(String standard) throws IOException {
    assertThat(schemaOf("sexp", standard).at("/properties/x"))
        .isEqualTo(json("{\"description\": \"Doc.\"}"));
  }

  private JsonNode schemaOf(String type, String standard) throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            """
        (define-widget 'tree 'lazy "." :type '(choice string (cons tree tree)))
        (define-widget 'endless 'lazy "." :type '(choice string endless))
        (defcustom x '%s "Doc." :type '%s)"""
                .formatted(standard, type));
    return json(TestCommand.run("options", "--json-schema", file).out());
  }
}
