package org.jelisp.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.junit.jupiter.api.Test;

class CatalogTest {
  private final Catalog catalog = BundledCatalog.NEWEST;

  @Test
  void eachBundledCatalogIsOfItsVersion() {
    for (Catalog each : BundledCatalog.ALL) {
      assertThat(each.about("version").text(1)).isEqualTo(each.version());
      assertThat(each.themes()).contains("wombat");
    }
    assertThat(BundledCatalog.of("28")).isSameAs(BundledCatalog.REFERENCE);
    assertThat(BundledCatalog.of("2")).isNull();
    assertThat(BundledCatalog.REFERENCE.hasStrictBooleans()).isFalse();
    assertThat(catalog.hasStrictBooleans()).isTrue();
    assertThat(BundledCatalog.REFERENCE.function("setopt")).isNull();
    assertThat(catalog.function("setopt").isMacro()).isTrue();
  }

  @Test
  void knowsOptions() {
    VariableEntry column = catalog.variable("fill-column");
    assertThat(column.type()).isEqualTo("integer");
    assertThat(column.standardValue()).isEqualTo("70");
    assertThat(column.groups()).containsExactly("fill");
    assertThat(column.isBufferLocal()).isTrue();
    assertThat(column.presence()).isEqualTo(Presence.START);

    VariableEntry file = catalog.variable("recentf-save-file");
    assertThat(file.library()).isEqualTo("recentf");
    assertThat(file.presence()).isEqualTo(Presence.LOADED);
    assertThat(file.hasSetter()).isTrue();
    assertThat(file.standardValue()).as("it depends on the machine").isNull();
    assertThat(catalog.variable("fill-colum")).isNull();
  }

  @Test
  void knowsWhatEvenSetqMayNotSet() {
    assertThat(catalog.variable("scroll-margin").refuses(Symbol.NIL)).isTrue();
    assertThat(catalog.variable("scroll-margin").refuses(3L)).isFalse();
    assertThat(catalog.variable("fill-column").refuses(Symbol.NIL)).isFalse();
    assertThat(catalog.variable("fill-column").refuses(LispString.of("72"))).isTrue();
    assertThat(catalog.variable("kill-ring-max").refuses(LispString.of("72"))).isFalse();
    assertThat(catalog.variable("most-positive-fixnum").isConstant()).isTrue();
  }

  @Test
  void knowsModesHooksAndAliases() {
    assertThat(catalog.variable("recentf-mode").isGlobalMode()).isTrue();
    assertThat(catalog.variable("recentf-mode").presence()).isEqualTo(Presence.AUTOLOADED);
    assertThat(catalog.variable("display-line-numbers-mode").isLocalMode()).isTrue();
    assertThat(catalog.variable("prog-mode-hook").isNormalHook()).isTrue();
    assertThat(catalog.variable("after-load-functions").isHook()).isTrue();
    assertThat(catalog.variable("after-load-functions").isNormalHook()).isFalse();
    assertThat(catalog.variable("erc-insert-pre-hook").isNormalHook()).isFalse();
    assertThat(catalog.variable("org-mode-map").isKeymap()).isTrue();
    assertThat(catalog.variable("save-place").aliasOf()).isEqualTo("save-place-mode");
    assertThat(catalog.variable("save-place").obsolescence())
        .isEqualTo(new Obsolescence("25.1", "save-place-mode"));
  }

  @Test
  void knowsFunctions() {
    assertThat(catalog.function("car").accepts(1)).isTrue();
    assertThat(catalog.function("car").accepts(2)).isFalse();
    assertThat(catalog.function("if").isSpecialForm()).isTrue();
    assertThat(catalog.function("org-mode").isMajorMode()).isTrue();
    assertThat(catalog.function("auto-fill-mode").isMinorMode()).isTrue();
    assertThat(catalog.function("find-file").isCommand()).isTrue();
    assertThat(catalog.function("get-setf-method").isDefined()).isFalse();
  }

  @Test
  void knowsTheNamesOfOtherBuilds() {
    for (String name : List.of("scroll-bar-mode", "mac-command-modifier", "w32-apps-modifier")) {
      assertThat(catalog.variable(name).presence()).as(name).isEqualTo(Presence.OTHER_BUILDS);
    }
    for (String name : List.of("tool-bar-mode", "set-fringe-mode", "set-fontset-font")) {
      assertThat(catalog.function(name).presence()).as(name).isEqualTo(Presence.OTHER_BUILDS);
    }
    assertThat(Catalog.isSystemSpecific("mac-mouse-wheel-smooth-scroll")).isTrue();
    assertThat(Catalog.isSystemSpecific("macro-thing")).isFalse();
  }

  @Test
  void leadsFromLibrariesAndGroupsToTheirMembers() {
    assertThat(catalog.library("org").requires()).contains("outline", "org-keys");
    assertThat(catalog.library("ns-win").name()).isEqualTo("term/ns-win");
    assertThat(catalog.library("linum").isObsolete()).isTrue();
    assertThat(catalog.library("quail/latin-pre").isSurveyed()).isFalse();
    assertThat(catalog.membersOfLibrary("recentf").variables()).contains("recentf-mode");
    assertThat(catalog.membersOfGroup("fill").variables()).contains("fill-column");
    assertThat(catalog.membersOfGroup("editing").groups()).contains("fill");
    assertThat(catalog.membersOfGroup("no-such-group").faces()).isEmpty();
    assertThat(catalog.group("fill").parents()).contains("editing");
    assertThat(catalog.face("org-level-1").library()).isEqualTo("org-faces");
  }

  @Test
  void findsEveryNameThatItLists() {
    List<String> names = catalog.names(NameKind.VARIABLE, "");
    assertThat(names).hasSizeGreaterThan(25_000).doesNotHaveDuplicates();
    assertThat(names).allMatch(name -> catalog.variable(name).name().equals(name));
  }

  @Test
  void theCandidatesForANearNameIncludeEachNameOneSlipAway() {
    List<String> names = catalog.names(NameKind.VARIABLE, "");
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      String name = names.get(random.nextInt(names.size()));
      int at = random.nextInt(name.length());
      String slip = name.substring(0, at) + (i % 3 == 0 ? "" : "q") + name.substring(at + i % 2);
      assertThat(catalog.namesResembling(NameKind.VARIABLE, slip, 1)).contains(name);
    }
    List<String> candidates = catalog.namesResembling(NameKind.VARIABLE, "fill-colunm", 1);
    assertThat(candidates).hasSizeLessThan(50);
    assertThat(NearNames.among("fill-colunm", candidates)).isEqualTo("fill-column");
  }

  @Test
  void aBundledCatalogHasNoTextOfEmacs() {
    for (Catalog each : BundledCatalog.ALL) {
      assertThat(each.documentation(NameKind.VARIABLE, "fill-column")).isNull();
      for (String name : each.names(NameKind.VARIABLE, "")) {
        assertThat(String.valueOf(each.variable(name).type()))
            .doesNotContain(" :tag \"", " :doc \"", "(lambda ", "#[2");
      }
    }
  }
}
