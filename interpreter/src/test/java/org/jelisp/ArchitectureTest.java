package org.jelisp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.jelisp.data.Symbol;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "data",
          "syntax",
          "regex",
          "eval",
          "image",
          "builtins",
          "hooks",
          "custom",
          "api",
          "check",
          "export",
          "repl",
          "ui",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Symbol.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(0, i + 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(i + 1, LAYERS.size()))
          .check(PRODUCT);
    }
  }

  @Test
  void everyClassIsInALayer() {
    noClasses().should().resideOutsideOfPackages(packages(0, LAYERS.size())).check(PRODUCT);
  }

  @Test
  void onlyTheTerminalLayersNeedJLineOrPicocli() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, LAYERS.indexOf("repl")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jline..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldIsAssignable() {
    // ANTLR generates two such fields, which nothing assigns.
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveFullName("org.jelisp.syntax.ElispLexer.channelNames")
        .and()
        .doNotHaveFullName("org.jelisp.syntax.ElispLexer.modeNames")
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  private static String[] packages(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(name -> "org.jelisp." + name + "..")
        .toArray(String[]::new);
  }
}
