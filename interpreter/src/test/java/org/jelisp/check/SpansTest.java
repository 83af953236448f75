package org.jelisp.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.json;
import static org.jelisp.testing.TestSources.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each input, «» surround the expressions that must get a finding. */
class SpansTest {
  private static final String DECLARATIONS =
      """
      (defgroup g nil ".")
      (defcustom size 1 "." :type 'integer)
      (defcustom table nil "." :type '(alist :key-type symbol :value-type (repeat integer)))
      (defcustom props nil "." :type '(plist :value-type integer))
      (defcustom run 1 "." :type 'integer :set (lambda (name value) (set name value)))
      """;

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(setopt size «\"1\"»)",
        "(setopt run 2 ; 😀 (\n        size «\"😀\"» table «\"😀\"»)",
        "(setopt size '«big»)",
        "(setopt size «(concat \"a\"\n \"b\")»)",
        "(setopt table '((a 1) (b 2 «x» x)))",
        "(setopt table '((a . (1 «x»)) (b x)))",
        "(setopt table '((a 1) («\"b\"» 2)))",
        "(setopt table `((a ,size) (b «\"2\"»)))",
        "(setopt props '(:a 1 :b «:a»))",
        "(custom-set-variables '(size «\"\\)\"» nil) '(table «((a 1))»))",
        "(customize-set-variable 'size «[1 2]»)",
        "(defmacro mine (name value) `(setopt ,name ,value))\n(mine size «1.5»)",
        "(defmacro mine () '(setopt size 1.5))\n«(mine)»",
        "(setq size 2 «run» 2)",
        "(defcustom a '(1 «b») \".\" :type '(repeat integer))",
        "(defcustom a nil \".\" :type '(choice (const «'x») (const «#'y»)))",
        "(defcustom a nil \".\" :type '(choice (const x) «(const x)» sexp))",
        "(defcustom a nil \".\" :type '(repeat «strng»))",
        "(defcustom a nil \".\" :type `(choice ,@'(sexp) («lst» sexp)))",
        "(defcustom a nil \".\" :type 'sexp :group 'g :group '«absent»)",
        "(progn (defvar b) «(defcustom a nil \".\")»)",
        "(defface f '((t :weight bold «:forground» \"red\")) \".\")",
        "(defface f '((t :inherit «'bold»)) \".\")",
        "(when t (add-hook 'a-hook #'car) (add-hook «b-hook» #'car))",
        "(add-hook 'a-hook «(list 1)»)",
        "(list 1)«)»",
      })
  void placesAFindingAtTheFaultyExpression(String marked) throws IOException {
    String code = marked.replaceAll("[«»]", "");
    Path file = write(dir, "a.el", DECLARATIONS + code);
    JsonNode findings = json(TestCommand.run("check", "--format", "json", file).out());
    List<StringBuilder> lines = new ArrayList<>(code.lines().map(StringBuilder::new).toList());
    List<JsonNode> spans = new ArrayList<>();
    findings.get("findings").forEach(finding -> spans.add(0, finding.get("span")));
    for (JsonNode span : spans) {
      mark(lines, span.get("endLine"), span.get("endColumn"), '»');
      mark(lines, span.get("line"), span.get("column"), '«');
    }
    assertThat(String.join("\n", lines)).isEqualTo(marked);
  }

  private static void mark(List<StringBuilder> lines, JsonNode line, JsonNode column, char mark) {
    StringBuilder text = lines.get(line.asInt() - (int) DECLARATIONS.lines().count() - 2);
    text.insert(text.offsetByCodePoints(0, column.asInt() - 1), mark);
  }
}
