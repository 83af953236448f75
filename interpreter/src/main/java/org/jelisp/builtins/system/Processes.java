package org.jelisp.builtins.system;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.builtins.files.FileNames;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;
import org.jspecify.annotations.Nullable;

/** Runs another program and waits for it, on behalf of `call-process'. */
public final class Processes {
  private static final long MILLIS_BETWEEN_CHECKS = 50;

  private final Interpreter lisp;
  private final FileAccess files;

  public Processes(Interpreter lisp) {
    this.lisp = lisp;
    this.files = lisp.part(FileAccess.class);
  }

  /**
   * Run PROGRAM with the list ARGUMENTS on the file INPUT, and return (STATUS . BYTES). OUTPUT is a
   * file, t to collect it, nil to drop it, or 0 not to wait. ERRORS is a file, t to mix them in, or
   * nil.
   */
  @Primitive("processes--run")
  Object run(
      String program, Object arguments, @Nullable String input, Object output, Object errors) {
    lisp.host().require(Capability.PROCESSES, program);
    List<String> words = new ArrayList<>();
    for (Object argument : Lists.elements(arguments)) {
      words.add(LispString.from(argument).toString());
    }
    ProcessBuilder builder = new ProcessBuilder(words);
    enterDefaultDirectory(builder);
    if (input != null) {
      builder.redirectInput(inputFile(input));
    }
    words.add(0, locate(program));
    builder.redirectOutput(redirect(output)).redirectError(redirect(errors));
    builder.redirectErrorStream(errors == T);
    lisp.host().flush();
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      return output instanceof Long ? new Cons(NIL, LispString.of("")) : await(process);
    } catch (IOException e) {
      throw FileErrors.signal("Spawning child process", e, program);
    }
  }

  private void enterDefaultDirectory(ProcessBuilder builder) {
    String directory = files.absolute("./");
    Path path = FileAccess.pathOf(directory);
    if (!Files.isDirectory(path)) {
      throw FileErrors.missing("Setting current directory", directory);
    }
    Map<String, String> environment = builder.directory(path.toFile()).environment();
    environment.clear();
    try {
      environment.putAll(lisp.part(Environment.class).current());
    } catch (IllegalArgumentException e) {
      throw Signals.error("An entry of ‘process-environment’ holds a null character");
    }
    environment.put("PWD", FileNames.withoutSlash(directory));
  }

  private File inputFile(String name) {
    Path path = files.forReading(name);
    if (!Files.exists(path)) {
      throw FileErrors.missing("Opening process input file", files.absolute(name));
    }
    if (!FileAccess.isOnDisk(path)) {
      throw Signals.of("file-error", "Opening process input file", "Not a file on disk", name);
    }
    return path.toFile();
  }

  private Redirect redirect(Object destination) {
    if (destination instanceof LispString name) {
      return Redirect.to(files.forWriting(name.toString()).toFile());
    }
    return destination == T ? Redirect.PIPE : Redirect.DISCARD;
  }

  private String locate(String program) {
    List<String> candidates = new ArrayList<>();
    if (program.contains("/")) {
      candidates.add(files.absolute(program));
    } else {
      for (Object directory : Lists.elements(lisp.valueOrNil(lisp.intern("exec-path")))) {
        candidates.add(
            files.absolute(
                directory == NIL ? program : FileNames.withSlash(directory.toString()) + program));
      }
    }
    candidates.removeIf(name -> !Files.isRegularFile(FileAccess.pathOf(name)));
    for (String name : candidates) {
      if (Files.isExecutable(FileAccess.pathOf(name))) {
        return name;
      }
    }
    throw candidates.isEmpty()
        ? FileErrors.missing("Searching for program", program)
        : Signals.of("file-error", "Searching for program", "Permission denied", program);
  }

  /** Another thread does the waiting, so that this one can heed Ctrl-C and the budget. */
  private Object await(Process process) throws IOException {
    FutureTask<Cons> outcome =
        new FutureTask<>(
            () -> {
              try (InputStream output = process.getInputStream()) {
                LispString bytes = LispString.ofBytes(output.readAllBytes());
                return new Cons((long) process.waitFor(), bytes);
              }
            });
    Thread waiter = new Thread(outcome, "jelisp-subprocess");
    waiter.setDaemon(true);
    waiter.start();
    try {
      while (true) {
        try {
          return outcome.get(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          lisp.budget().check();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Signals.of("quit");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw Signals.memoryFull();
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }
}
