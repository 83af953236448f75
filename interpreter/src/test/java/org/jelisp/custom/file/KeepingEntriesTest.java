package org.jelisp.custom.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A save changes only the entries that this interpreter changed. */
class KeepingEntriesTest {
  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void nameFile() {
    file = directory.resolve("custom.el");
  }

  @Test
  void keepsEntriesThatWereNeverLoaded() throws IOException {
    Files.writeString(
        file,
        """
        (custom-set-variables '(x 1 t (absent) "why"))
        (custom-set-faces '(f ((t :weight bold))))
        (custom-set-variables '(z 2))
        """);
    new Saver(file).save("y", "3");
    assertThat(file)
        .content()
        .containsOnlyOnce("custom-set-variables")
        .containsSubsequence("'(x 1 t (absent) \"why\")", "'(y 3)", "'(z 2)", ":weight bold");
  }

  @Test
  void keepsTheLibrariesOfAnEntryThatAreMissingHere() throws IOException {
    Files.writeString(file, "(custom-set-variables '(x 1 nil (absent)))");
    new Saver(file).load().save("x", "2");
    assertThat(file).content().contains("'(x 2 nil (absent))");
  }

  @Test
  void keepsWhatAnotherSavedChangedOrErasedMeanwhile() {
    new Saver(file).save("changed", "1").save("erased", "1");
    Saver first = new Saver(file).load();
    Saver second = new Saver(file).load().save("added", "2").save("changed", "2");
    second.test.eval("(custom-operate 'erase 'erased)");
    first.save("mine", "3").save("mine", "4");
    assertThat(file)
        .content()
        .contains("'(added 2)", "'(changed 2)", "'(mine 4)")
        .doesNotContain("erased");
  }

  @Test
  void savingAnOptionWinsEvenWithTheValueThatWasLoaded() {
    Saver first = new Saver(file).save("a", "1");
    new Saver(file).save("a", "2");
    first.save("a", "1");
    assertThat(file).content().contains("'(a 1)");
  }

  @Test
  void removesALoadedEntryThatLispHasUnmarked() {
    new Saver(file).save("a", "1").save("b", "2");
    new Saver(file).load().test.eval("(put 'a 'saved-value nil) (custom-save-all)");
    assertThat(file).content().contains("'(b 2)").doesNotContain("(a ");
  }

  @Test
  void writesEverythingAgainIfTheFileIsGone() throws IOException {
    Saver saver = new Saver(file).save("a", "1");
    Files.delete(file);
    saver.save("b", "2");
    assertThat(file).content().contains("'(a 1)", "'(b 2)");
  }

  @Test
  void replacesAnEntryThatIsUnderAnOldName() throws IOException {
    Files.writeString(file, "(custom-set-variables '(old 1))");
    Saver saver = new Saver(file);
    saver.test.eval("(defvaralias 'old 'new)");
    saver.load().save("new", "2");
    assertThat(file).content().contains("'(new 2)").doesNotContain("old");
  }

  @Test
  void keepsComputedEntriesAndOverridesThem() throws IOException {
    Files.writeString(file, "(custom-set-variables `(b ,(+ 1 1)) (list 'a 1))");
    new Saver(file).load().save("a", "5");
    assertThat(file).content().contains("`(b ,(+ 1 1))", "(list 'a 1)");
    assertThat(new Saver(file).load().show("a")).isEqualTo("5");
  }
}
