package org.jelisp.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.jelisp.data.Cons;
import org.jelisp.data.Obarray;
import org.jelisp.data.lists.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest {
  private static final int BASE = 100;

  private final Obarray obarray = new Obarray();

  private Reader reader(String text) {
    return new Reader(obarray, text, 0, BASE);
  }

  private SyntaxError failure(String text) {
    return catchThrowableOfType(SyntaxError.class, () -> reader(text).next());
  }

  @Test
  void reportsWhereEachTopLevelFormStartsAndEnds() {
    String text = ";; one\n(a \"😀\") 'b ; two\n";
    Reader reader = reader(text);

    reader.next();
    assertThat(text.substring(reader.formStart(), reader.offset())).isEqualTo("(a \"😀\")");
    reader.next();
    assertThat(text.substring(reader.formStart(), reader.offset())).isEqualTo("'b");
    assertThat(reader.next()).isNull();
  }

  @Test
  void firstConsHasThePositionOfItsParenthesisAndOthersThatOfTheirElement() {
    Cons list = (Cons) reader(" ( a  (b) 'c)").next();
    Cons second = (Cons) list.cdr;
    Cons third = (Cons) second.cdr;

    assertThat(list.position).isEqualTo(BASE + 1);
    assertThat(second.position).isEqualTo(BASE + 6);
    assertThat(((Cons) second.car).position).isEqualTo(BASE + 6);
    assertThat(third.position).isEqualTo(BASE + 10);
    assertThat(((Cons) third.car).position).isEqualTo(BASE + 10);
  }

  @Test
  void looksAtNoMoreThanOneCharacterAfterAForm() {
    Input text = new Input.OfString("(a b) \"never closed");
    Input guarded =
        offset -> {
          assertThat(offset).isLessThanOrEqualTo("(a b)".length());
          return text.charAt(offset);
        };

    Object form = new Reader(new ReadContext(obarray), guarded, 0, 0).next();

    assertThat(Printer.prin1(form)).isEqualTo("(a b)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(a (b", "[a", "\"a)", "(a \"b\\", "'", "(a . ", "?", "?\\C-", "a\\", "#1="})
  void incompleteInputNamesTheFormLeftOpen(String text) {
    SyntaxError error = failure("\n  " + text);

    assertThat(error.isIncomplete()).isTrue();
    assertThat(error.offset()).isEqualTo(3);
    assertThat(error.position()).isEqualTo(BASE + 3);
  }

  @ParameterizedTest
  @CsvSource({
    "(a b],4",
    "(a . b c),7",
    "(a #z),3",
    "(\"ab\\C-%\"),4",
    "(1 ?ab),3",
    "(#1#),1",
    "),0"
  })
  void otherErrorsNameTheirOwnPlace(String text, int offset) {
    SyntaxError error = failure(text);

    assertThat(error.isIncomplete()).isFalse();
    assertThat(error.position()).isEqualTo(BASE + offset);
  }

  @Test
  void readsAndPrintsNestingUpToTheLimit() {
    String text = "(".repeat(Reader.MAX_DEPTH) + "a" + ")".repeat(Reader.MAX_DEPTH);

    assertThat(Printer.prin1(reader(text).next())).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "'", "#1="})
  void refusesDeeperNestingAtOnce(String opener) {
    SyntaxError error = failure(opener.repeat(1_000_000));

    assertThat(Printer.prin1(error.error(obarray)))
        .isEqualTo("(invalid-read-syntax \"nested more than 10000 levels deep\")");
    assertThat(error.offset()).isEqualTo(Reader.MAX_DEPTH * opener.length());
  }

  @Test
  void readsAndPrintsLongLists() {
    String text = "(" + "1 ".repeat(299_999) + "1)";

    Object list = reader(text).next();

    assertThat(Lists.length(list)).isEqualTo(300_000);
    assertThat(Printer.prin1(list)).isEqualTo(text);
  }

  @Test
  void scansMalformedTextIntoTokens() {
    String text = "(:k ?\\( 1.5 'a) ; c\n#< \"open (";

    assertThat(Lexeme.scan(text))
        .map(lexeme -> lexeme.kind() + " " + text.substring(lexeme.start(), lexeme.end()))
        .containsExactly(
            "OPEN (",
            "KEYWORD :k",
            "CHARACTER ?\\(",
            "NUMBER 1.5",
            "PUNCTUATION '",
            "SYMBOL a",
            "CLOSE )",
            "COMMENT ; c",
            "INVALID #",
            "SYMBOL <",
            "STRING \"open (");
  }
}
