package org.jelisp.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Symbol;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarerTest {
  private final TestLisp test = new TestLisp();
  private final Declarer declarer = test.lisp.part(Declarer.class);

  private Symbol symbol(String name) {
    return test.lisp.intern(name);
  }

  @Test
  void declaresAnOptionWithItsTypeValueAndGroup() {
    assertThat(declarer.declareVariable(symbol("recentf-max-menu-items"))).isTrue();
    assertThat(
            test.show(
                """
                (list recentf-max-menu-items (get 'recentf-max-menu-items 'custom-type)
                      (special-variable-p 'recentf-max-menu-items) (last (get 'recentf 'custom-group)))"""))
        .isEqualTo("(10 integer t ((recentf-max-menu-items custom-variable)))");
    assertThat(declarer.declareVariable(symbol("recentf-max-menu-item"))).isFalse();
  }

  @Test
  void keepsWhatWasSetOrSavedBefore() {
    test.eval("(setq recentf-max-menu-items 3 save-place 'early)");
    test.eval("(custom-set-variables '(recentf-max-saved-items (+ 1 2)))");
    declarer.declareLibrary("recentf");
    declarer.declareLibrary("saveplace");
    assertThat(test.show("(list recentf-max-menu-items recentf-max-saved-items save-place-mode)"))
        .isEqualTo("(3 3 early)");
  }

  @Test
  void aLibraryBringsWhatItLoadsAndNoFunctions() {
    assertThat(declarer.declareLibrary("org"))
        .extracting(LibraryEntry::name)
        .contains("org-faces")
        .endsWith("org");
    assertThat(declarer.declareLibrary("org")).isEmpty();
    assertThat(
            test.show(
                """
                (list (keymapp org-mode-map) (and (facep 'org-level-1) t) (fboundp 'org-mode)
                      (featurep 'org))"""))
        .isEqualTo("(t t nil nil)");
  }

  @Test
  void anOptionOfTheImageGetsTheValueAndTypeOfTheChosenEmacs() {
    declarer.use(BundledCatalog.NEWEST);
    test.eval("(setq max-mini-window-height 3)");
    declarer.declareMembers(BundledCatalog.NEWEST.membersOfGroup("killing"));
    declarer.declareVariable(symbol("max-mini-window-height"));
    assertThat(test.show("(list kill-ring-max (get 'kill-ring-max 'custom-type))"))
        .isEqualTo("(120 natnum)");
    assertThat(test.show("max-mini-window-height")).isEqualTo("3");
    assertThat(declarer.hadStandIn(symbol("format-alist"))).isTrue();
    assertThat(declarer.hadStandIn(symbol("kill-ring-max"))).isFalse();
  }

  @Test
  void aLaterEmacsMayTakeMoreThanIntegers() {
    declarer.use(BundledCatalog.NEWEST);
    declarer.declareVariable(symbol("polling-period"));
    assertThat(test.show("(list polling-period (setq polling-period 0.5))")).isEqualTo("(2.0 0.5)");
  }

  @Test
  void aChoiceThatPackagesAddToIsOpen() {
    declarer.use(BundledCatalog.NEWEST);
    declarer.declareVariable(symbol("completion-styles"));
    Types types = test.lisp.part(Types.class);
    Type type = types.compile(test.eval("(get 'completion-styles 'custom-type)"));
    assertThat(types.fits(type, test.read("(orderless basic)"))).isTrue();
    assertThat(types.fits(type, test.read("(\"basic\")"))).isFalse();
  }

  @Test
  void booleansAreStrictOnlyOnRequest() {
    Types types = test.lisp.part(Types.class);
    Type type = types.compile(test.read("(repeat boolean)"));
    assertThat(types.fitLeniently(type, test.read("(1)"))).isEqualTo(Fit.YES);
    assertThat(types.withStrictBooleans().fitLeniently(type, test.read("(1)"))).isEqualTo(Fit.NO);
    assertThat(types.withStrictBooleans().fits(type, test.read("(t nil)"))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"28", "30"})
  void everyLibraryCanBeDeclaredAndEveryTypeIsKnown(String version) {
    Catalog catalog = BundledCatalog.of(version);
    declarer.use(catalog);
    catalog.names(NameKind.LIBRARY, "").forEach(declarer::declareLibrary);
    Types types = test.lisp.part(Types.class);
    Object probe = test.read("((a . 1) (\"b\" c))");
    for (String name : catalog.names(NameKind.VARIABLE, "")) {
      if (catalog.variable(name).type() != null) {
        declarer.declareVariable(symbol(name));
        Type type = types.compile(test.lisp.get(symbol(name), symbol("custom-type")));
        assertThat(types.fitLeniently(type, probe)).as(name).isNotEqualTo(Fit.UNKNOWN);
      }
    }
  }
}
