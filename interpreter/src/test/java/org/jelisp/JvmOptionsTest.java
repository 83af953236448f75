package org.jelisp;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.jelisp.data.Symbol;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
  /** The JVM says nothing of a command that names no method, so a rename would only cost speed. */
  @Test
  void eachCompileCommandNamesSomeMethod() throws IOException {
    List<String> methods =
        new ClassFileImporter()
            .importUrl(Symbol.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                .flatMap(type -> type.getMethods().stream())
                .map(
                    method ->
                        method.getOwner().getName().replace('.', '/') + "." + method.getName())
                .toList();
    List<String> patterns =
        Files.readAllLines(TestCommand.PROJECT.resolve("etc/jvm.options")).stream()
            .filter(line -> line.matches("-XX:CompileCommand=\\w+,(?!java/).*"))
            .map(line -> line.split(",", -1)[1])
            .toList();
    assertThat(patterns).isNotEmpty();
    assertThat(patterns.stream().filter(pattern -> !namesAny(pattern, methods))).isEmpty();
  }

  private static boolean namesAny(String pattern, List<String> methods) {
    Pattern names = Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
    return methods.stream().anyMatch(names.asMatchPredicate());
  }
}
