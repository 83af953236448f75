package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestShell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the library jar from a host that is a module and names no other than it. */
class ModulePathIT {
  private static final String VERSION = System.getProperty("jelisp.version");

  @TempDir Path folder;

  @Test
  void theModuleBringsAllThatLispNeeds() throws Exception {
    Files.writeString(folder.resolve("module-info.java"), "module host { requires org.jelisp; }");
    Files.writeString(
        folder.resolve("Main.java"),
        """
        package host;

        public class Main {
          public static void main(String[] arguments) throws Exception {
            var engine = new javax.script.ScriptEngineManager().getEngineByName("elisp");
            System.out.println(engine.getFactory().getEngineVersion());
            var elisp = org.jelisp.api.Elisp.builder().grant(org.jelisp.api.Grant.values()).build();
            System.out.println(elisp.eval(arguments[0]));
          }
        }
        """);
    String form =
        """
        (list (json-serialize (json-parse-string "[1]"))
              (with-temp-buffer (insert "<a/>") (libxml-parse-xml-region 1 5))
              (consp (get-internal-run-time)) (integerp (user-uid)) (require 'ring))""";
    String modules =
        String.join(
            File.pathSeparator,
            TestCommand.PROJECT.resolve("interpreter/target/jelisp-" + VERSION + ".jar").toString(),
            jarOf(org.antlr.v4.runtime.Parser.class),
            jarOf(com.fasterxml.jackson.core.JsonFactory.class),
            jarOf(org.jspecify.annotations.Nullable.class));
    String printed =
        TestShell.in(folder)
            .with("MODULES", modules)
            .with("FORM", form)
            .succeed(
                "javac -p \"$MODULES\" -d out *.java; java -p \"$MODULES:out\" -m host/host.Main \"$FORM\"");
    assertThat(printed).isEqualTo(VERSION + "\n(\"[1]\" (a nil) t t ring)\n");
  }

  private static String jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
