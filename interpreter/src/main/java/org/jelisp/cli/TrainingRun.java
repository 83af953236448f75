package org.jelisp.cli;

import static org.jelisp.data.Symbol.T;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jelisp.data.LispString;
import org.jelisp.data.Resources;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.repl.Repl;
import org.jelisp.terminal.Terminals;
import org.jline.terminal.impl.DumbTerminal;

/** Does what users commonly do, so that the launcher learns which classes to put in its archive. */
public final class TrainingRun {
  private static final List<String> COMMANDS =
      List.of(
          "-Q --batch -L DIR -l training -f ert-run-tests-batch --eval (prinx)",
          "options DIR/training.el",
          "options --json DIR/training.el",
          "check DIR",
          "check --format=sarif DIR/init.el",
          "check --init-directory DIR",
          "get --init-directory DIR fill-column",
          "get --init-directory DIR trainee-size",
          "set --init-directory DIR trainee-size 3",
          "why --init-directory DIR fill-column",
          "set --custom-file DIR/custom.el fill-column 72",
          "--help");

  private TrainingRun() {}

  /** Takes the folder into which to unpack resources. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    JdkStamp.write(Path.of(args[0]));
    goThroughJar(Path.of(args[0]));
    Path folder = Files.createTempDirectory("jelisp-training");
    Host host = StandardStreams.host();
    try {
      unpack("training.el", folder.resolve("training.el"));
      unpack("training-init.el", folder.resolve("init.el"));
      Path installed = Files.createDirectories(folder.resolve("elpa/trainee-1"));
      unpack("training-package.el", installed.resolve("trainee.el"));
      for (String command : COMMANDS) {
        Main.run(
            host,
            Stream.of(command.split(" "))
                .map(word -> word.replace("DIR", folder.toString()))
                .toList());
      }
      type(
          host,
          folder,
          "(when t\r(car-s\t 1))\r(car 1)\r:help car\r",
          lisp -> Repl.run(lisp, null));
      type(
          host,
          folder,
          "\r\t1\023fill\rb",
          lisp ->
              RootCommand.execute(
                  lisp, List.of("customize", "--init-directory", folder.toString())));
    } finally {
      Interpreters.create(host).call("delete-directory", LispString.of(folder.toString()), T);
    }
    Main.main(new String[] {"--eval", "nil"});
  }

  private static void unpack(String resource, Path file) throws IOException {
    Files.write(file, Resources.read("org/jelisp/cli/" + resource));
  }

  /**
   * Loads every class of the product, since one costs little in the archive and half a millisecond
   * from the jar, and unpacks the files that {@link Resources} reads.
   */
  private static void goThroughJar(Path folder) throws IOException, ClassNotFoundException {
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        // The command line has no use for the API, and the JVM's own loader cannot see
        // javax.script.
        if (name.matches("org/jelisp/(?!api/).*\\.class")) {
          Class.forName(
              name.replace(".class", "").replace('/', '.'),
              false,
              TrainingRun.class.getClassLoader());
        }
        if (name.matches("org/jelisp/.*(\\.image|\\.table|\\.index|/Hot(Root|Loop)\\.class)")) {
          Files.createDirectories(folder.resolve(name).getParent());
          Files.write(folder.resolve(name), Resources.read(name));
        }
      }
    }
  }

  /** Types at a program on a terminal, whose history goes to a directory of its own. */
  private static void type(Host host, Path state, String text, Consumer<Interpreter> program)
      throws IOException {
    InputStream keys = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    Interpreter lisp = Interpreters.create(host);
    lisp.call("setenv", LispString.of("XDG_STATE_HOME"), LispString.of(state.toString()));
    try (var terminal =
        new DumbTerminal(
            "training", "xterm", keys, OutputStream.nullOutputStream(), StandardCharsets.UTF_8)) {
      lisp.part(Terminals.class).use(terminal);
      program.accept(lisp);
    }
  }
}
