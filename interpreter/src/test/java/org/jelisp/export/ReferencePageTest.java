package org.jelisp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.json;
import static org.jelisp.testing.TestSources.write;

import java.io.IOException;
import java.nio.file.Path;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page as a reader sees it, once it is rendered. */
class ReferencePageTest {
  private static final String SECRET = "(setenv \"TOKEN\" (upcase \"hush\"))\n";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      See https://example.com/a_b#top.       | See <a href="https://example.com/a_b#top">https://example.com/a_b#top</a>.
      (URL `https://example.com/~a?b=1&c')   | (URL <a href="https://example.com/~a?b=1&amp;c">https://example.com/~a?b=1&amp;c</a>)
      (at https://example.com/A_(b))         | (at <a href="https://example.com/A_(b)">https://example.com/A_(b)</a>)
      <http://example.com/*a*>               | <a href="http://example.com/*a*">http://example.com/*a*</a>
      Use `a_b' or `c*`, *not* <i>[d](e)</i> | Use <code>a_b</code> or <code>c*</code>, *not* &lt;i&gt;[d](e)&lt;/i&gt;
      1. # &amp; <javascript:x>              | 1. # &amp;amp; &lt;javascript:x&gt;
      """)
  void rendersADocstring(String doc, String html) throws IOException {
    assertThat(page("(defcustom x 1 \"" + doc + "\")")).contains("<p>" + html + "</p>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      (lambda (a) (when a 1))  | function                       | <code>(lambda (a) (when a 1))</code>
      `((a . ,(lambda ())))    | sexp                           | the value of <code>`((a . ,(lambda ())))</code>
      ?*                       | sexp                           | <code>?*</code>
      (number-sequence 97 98)  | (repeat (choice symbol character)) | <code>(?a ?b)</code>
      '(24 . 10)               | (cons character integer)       | <code>(?\\C-x . 10)</code>
      (kbd "C-c f")            | key-sequence                   | the value of <code>(kbd "C-c f")</code>
      "a\\n\\e"                | string                         | <code>"a\\n\\e"</code>
      (* 2 1024)               | integer                        | <code>2048</code>
      (editor-only 1)          | integer                        | the value of <code>(editor-only 1)</code>
      """)
  void showsADefaultAsItsAuthorWouldWriteIt(String standard, String type, String html)
      throws IOException {
    assertThat(page("(defcustom x %s \".\" :type '%s)".formatted(standard, type)))
        .contains("<strong>Default:</strong> " + html + "</p>");
  }

  @Test
  void constantsKeepTheirTagsAndAreCode() throws IOException {
    assertThat(page("(defcustom x nil \".\" :type '(choice (const :tag \"*No*\" nil) (const ?a)))"))
        .contains("<strong>Type:</strong> <code>nil</code> (*No*) or <code>?a</code></p>");
  }

  @Test
  void aLongTypeIsAList() throws IOException {
    assertThat(
            page(
                """
                (defcustom x nil "."
                  :type '(alist :key-type (symbol :tag "Mode")
                                :value-type (choice (const :tag "Fold all that can be folded" all)
                                                    (const :tag "Fold only the comments" comments)
                                                    (other :tag "Ask" ask))))"""))
        .containsIgnoringNewLines(
            """
            <p><strong>Type:</strong> an alist with:</p>
            <ul>
            <li>as a key, a symbol (Mode)</li>
            <li>as a value, one of:
            <ul>
            <li><code>all</code> (Fold all that can be folded)</li>
            <li><code>comments</code> (Fold only the comments)</li>
            <li><code>ask</code> or any other value (Ask)</li>
            </ul>
            </li>
            </ul>""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      (defcustom x %s ".")                                        | (getenv "TOKEN")
      (defcustom x %s ".")                                        | (expand-file-name "~/a")
      (defcustom x %s ".")                                        | (executable-find "absent")
      (defcustom x %s ".")                                        | (if (eq system-type 'darwin) "a" "b")
      (defcustom x %s ".")                                        | (eval-when-compile (getenv "TOKEN"))
      (defun f () (getenv "TOKEN")) (defvar v (f)) (defcustom x %s ".") | (list v)
      (defvar v nil) (push (getenv "TOKEN") v) (defcustom x %s ".")     | (car v)
      (defvar v 1) (defun f () (setq v (getenv "TOKEN"))) (f) (defcustom x %s ".") | v
      (defmacro m () (getenv "TOKEN")) (defcustom x %s ".")       | (m)
      (let ((v (getenv "TOKEN"))) (defcustom x %s "."))           | v
      (defmacro m (form) `(defcustom x ,form ".")) (m %s)         | (getenv "TOKEN")
      (defcustom x %s ".")                                        | (eval '(getenv "PATH"))
      (defcustom x nil "." :type %s)                              | `(const ,(getenv "TOKEN"))
      (defface x %s ".")                                          | `((t :family ,(getenv "TOKEN")))
      """)
  void showsTheExpressionForWhatDependsOnTheMachine(String code, String expression)
      throws IOException {
    assertThat(page(SECRET + code.formatted(expression)))
        .contains("the value of <code>" + expression + "</code>")
        .doesNotContain("HUSH");
    assertThat(schema()).doesNotContain("default", "HUSH");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      (defmacro m () `(defcustom x ,(getenv "TOKEN") ".")) (m)
      (eval `(defcustom ,'x (concat "a" ,(getenv "TOKEN")) "."))
      (defcustom x (getenv "TOKEN") (format "Now %s." (getenv "TOKEN")))
      """)
  void withholdsWhatWasBuiltFromALocalValue(String code) throws IOException {
    assertThat(page(SECRET + code)).contains("<code>x</code>").doesNotContain("HUSH");
    assertThat(schema()).doesNotContain("default", "HUSH");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      (defcustom x 'getenv "." :type 'function :set (lambda (s v) (getenv "A") (set s v))) | "getenv"
      (defvar v 2) (defun f () (getenv (format "%s" v))) (defcustom x (1+ v) ".")          | 3
      (defcustom x (length '(getenv "A")) ".")                                             | 2
      (define-minor-mode x "." :global t (getenv "A"))                                     | false
      """)
  void keepsADefaultThatIsTheSameEverywhere(String code, String json) throws IOException {
    assertThat(page(code)).doesNotContain("the value of <code>(", "computed when");
    assertThat(json(schema()).at("/properties/x/default")).isEqualTo(json(json));
  }

  private String page(String code) throws IOException {
    String markdown = TestCommand.run("options", "--markdown", write(dir, "a.el", code)).out();
    return HtmlRenderer.builder()
        .build()
        .render(Parser.builder().build().parse(markdown))
        .replace("&quot;", "\"");
  }

  private String schema() {
    return TestCommand.run("options", "--json-schema", dir.resolve("a.el")).out();
  }
}
