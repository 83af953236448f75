package org.jelisp;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
          "catalog",
          "api",
          "inspect",
          "check",
          "export",
          "terminal",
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
        .resideInAnyPackage(packages(0, LAYERS.indexOf("terminal")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jline..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void theScreenDoesNotUseTheRepl() {
    noClasses()
        .that()
        .resideInAPackage("org.jelisp.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jelisp.repl..")
        .check(PRODUCT);
  }

  @Test
  void theLauncherArchivesNoSubtypeOfPicocli() {
    classes()
        .that()
        .areAssignableTo(JavaClass.Predicates.resideInAPackage("picocli.."))
        .should()
        .haveNameMatching("org\\.jelisp\\.cli\\.(?!Main|Batch|StandardStreams|JdkStamp).*")
        .check(PRODUCT);
  }

  @Test
  void theLogicOfTheReplNeedsNoTerminal() {
    noClasses()
        .that()
        .resideInAPackage("org.jelisp.repl.session")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jline..", "org.jelisp.terminal", "org.jelisp.repl")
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

  @Test
  void theApiShowsNoInternalType() {
    List<JavaClass> promised =
        PRODUCT.stream()
            .filter(type -> isApi(type) && type.getModifiers().contains(PUBLIC))
            .toList();
    assertThat(promised).isNotEmpty();
    for (JavaClass type : promised) {
      assertThat(typesShownBy(type))
          .as("types in the signatures of %s", type.getName())
          .allMatch(
              shown -> !shown.getPackageName().startsWith("org.") || promised.contains(shown));
    }
  }

  @Test
  void theScriptEngineNeedsOnlyTheApi() {
    classes()
        .that()
        .resideInAPackage("org.jelisp.api.script")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.jelisp.api..", "java..", "javax.script", "org.jspecify..")
        .check(PRODUCT);
  }

  private static boolean isApi(JavaClass type) {
    return type.getPackageName().startsWith("org.jelisp.api");
  }

  private static Set<JavaClass> typesShownBy(JavaClass type) {
    Set<JavaClass> shown = new HashSet<>(type.getAllRawSuperclasses());
    shown.addAll(type.getAllRawInterfaces());
    for (JavaMember member : type.getMembers()) {
      if (member.getModifiers().contains(PUBLIC) || member.getModifiers().contains(PROTECTED)) {
        shown.addAll(member.getAllInvolvedRawTypes());
      }
    }
    return shown;
  }

  private static String[] packages(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(name -> "org.jelisp." + name + "..")
        .toArray(String[]::new);
  }
}
