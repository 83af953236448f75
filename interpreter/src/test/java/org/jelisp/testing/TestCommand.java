package org.jelisp.testing;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import org.jelisp.cli.Main;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Host;

/** What a {@code jelisp} command line did, run inside the test's own JVM. */
public record TestCommand(int status, String out, String err) {
  /** The root of the checkout; tests run in the interpreter module. */
  public static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  public static TestCommand run(Object... arguments) {
    return runWithInput("", arguments);
  }

  public static TestCommand runWithInput(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Host host = new Host(out, err, in, EnumSet.allOf(Capability.class));
    int status = Main.run(host, Arrays.stream(arguments).map(Object::toString).toList());
    return new TestCommand(status, out.toString(), err.toString());
  }
}
