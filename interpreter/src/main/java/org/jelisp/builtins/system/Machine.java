package org.jelisp.builtins.system;

import java.util.Locale;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;
import org.jspecify.annotations.Nullable;

/** Facts about the machine and the running process. */
public final class Machine {
  private final Interpreter lisp;

  public Machine(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the directory that the program started in, or the root if the host grants no files. */
  @Primitive("system--working-directory")
  String workingDirectory() {
    boolean visible =
        lisp.host().allows(Capability.READ_FILES)
            || lisp.host().allows(Capability.WRITE_FILES)
            || lisp.host().allows(Capability.PROCESSES);
    return visible ? Invocation.directory() : "/";
  }

  /** Return the directory of the script that started the program, or nil. */
  @Primitive("system--launcher-directory")
  @Nullable String launcherDirectory() {
    return lisp.host().allows(Capability.ENVIRONMENT) ? System.getProperty("jelisp.bin") : null;
  }

  /** Return the symbol for this kind of operating system. */
  @Primitive("system--type")
  Object type() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (name.startsWith("mac")) {
      return lisp.intern("darwin");
    } else if (name.startsWith("windows")) {
      return lisp.intern("windows-nt");
    }
    return lisp.intern(name.endsWith("bsd") ? "berkeley-unix" : "gnu/linux");
  }

  /** Return the name of this kind of processor. */
  @Primitive("system--architecture")
  static String architecture() {
    return System.getProperty("os.arch").replace("amd64", "x86_64");
  }

  /** Return the name of this machine, or "localhost" if it is not to be had. */
  @Primitive("system--host-name")
  String hostName() {
    return lisp.host().allows(Capability.ENVIRONMENT) ? HostName.get() : HostName.UNKNOWN;
  }

  /** Return the number of this process. */
  @Primitive("emacs-pid")
  long processId() {
    lisp.host().require(Capability.ENVIRONMENT, "emacs-pid");
    return ProcessHandle.current().pid();
  }

  /** Return how many processors the program may use. QUERY is ignored. */
  @Primitive("num-processors")
  static long processors(@Opt Object query) {
    return Runtime.getRuntime().availableProcessors();
  }
}
