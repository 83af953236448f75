package org.jelisp.ui;

import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelisp.cli.RootCommand;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.terminal.Terminals;
import org.jline.terminal.impl.DumbTerminal;

/**
 * Times keys on a page of 10,000 options, from the key's bytes to the end of the painted frame.
 * docs/customize.md has the command.
 */
public final class KeyBenchmark {
  private static final int OPTIONS = 10_000;
  private static final int ROUNDS = 100;
  private static final List<String> DECLARATIONS =
      List.of(
          "%d \"A number.\" :type 'integer",
          "t \"Switch %d.\" :type 'boolean",
          "'(\"a\" \"%d\") \"Some words.\" :type '(repeat string)",
          "(+ 1 %d) \"A limit.\" :type '(choice (const nil) integer)");

  private final PipedOutputStream keyboard = new PipedOutputStream();
  private final Semaphore frames = new Semaphore(0);

  private long screenThread;

  private KeyBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path directory = Files.createTempDirectory("jelisp-keys");
    Path library = directory.resolve("many.el");
    Path saved = directory.resolve("custom.el");
    Files.writeString(
        library,
        "(defgroup many nil \"\")\n"
            + lines(
                1, i -> "(defcustom many-" + i + " " + DECLARATIONS.get(i % 4).formatted(i) + ")"));
    Files.writeString(
        saved, "(custom-set-variables\n" + lines(4, i -> "'(many-" + i + " 1)") + ")");
    KeyBenchmark benchmark = new KeyBenchmark();
    benchmark.open(
        List.of("customize", "-l", library.toString(), "--custom-file", saved.toString()));
    benchmark.measure();
    Files.delete(library);
    Files.delete(saved);
    Files.delete(directory);
  }

  private void open(List<String> command) throws Exception {
    OutputStream display =
        new OutputStream() {
          @Override
          public void write(int ignored) {}

          @Override
          public void flush() {
            frames.release();
          }
        };
    Interpreter lisp = Interpreters.create(Host.silent(EnumSet.allOf(Capability.class)));
    lisp.part(Terminals.class)
        .use(
            new DumbTerminal(
                "keys", "xterm", new PipedInputStream(keyboard), display, StandardCharsets.UTF_8));
    Thread screen =
        new Thread(
            null, () -> RootCommand.execute(lisp, command), "screen", Interpreter.STACK_BYTES);
    screen.setDaemon(true);
    screen.start();
    screenThread = screen.getId();
    frames.acquire();
  }

  private void measure() throws Exception {
    System.out.printf("%-22s %9s %10s %9s%n", "key, in ms", "median", "median CPU", "most CPU");
    press("\t");
    time("a digit, at the top", "\177", "1");
    time("C-t, which sets", "\0252\024\0253", "\024");
    time("Tab", "", "\t");
    time("C-n", "", "\016");
    time("C-v", "", "\026");
    time("M->", "\033<", "\033>");
    press("\033[Z");
    time("a digit, at the end", "\177", "1");
    time("C-_", "\025", "\037");
  }

  private void time(String label, String before, String key) throws Exception {
    double[] millis = new double[ROUNDS];
    double[] cpu = new double[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
      for (String each : before.split("(?<!\033)", -1)) {
        if (!each.isEmpty()) {
          press(each);
        }
      }
      long used = cpuNanos();
      long start = System.nanoTime();
      press(key);
      millis[i] = (System.nanoTime() - start) / 1e6;
      cpu[i] = (cpuNanos() - used) / 1e6;
    }
    Arrays.sort(millis);
    Arrays.sort(cpu);
    System.out.printf(
        "%-22s %9.1f %10.1f %9.1f%n", label, millis[ROUNDS / 2], cpu[ROUNDS / 2], cpu[ROUNDS - 1]);
  }

  private long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(screenThread);
  }

  private void press(String key) throws Exception {
    frames.drainPermits();
    keyboard.write(key.getBytes(StandardCharsets.UTF_8));
    keyboard.flush();
    frames.acquire();
  }

  private static String lines(int step, IntFunction<String> line) {
    return IntStream.range(0, OPTIONS)
        .filter(i -> i % step == 0)
        .mapToObj(line)
        .collect(Collectors.joining("\n"));
  }
}
