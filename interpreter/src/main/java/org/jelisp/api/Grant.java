package org.jelisp.api;

import org.jelisp.eval.host.Capability;

/**
 * Something outside the interpreter that Lisp may use only if the host allows it. Without the
 * grant, trying signals {@code not-permitted}. Nothing lets Lisp end the host.
 */
public enum Grant {
  /** Reading, listing and loading any file, and asking whether it exists. */
  READ_FILES(Capability.READ_FILES),
  /** Making, changing and deleting any file. */
  WRITE_FILES(Capability.WRITE_FILES),
  /** Reading environment variables, and the names of the user and the machine. */
  ENVIRONMENT(Capability.ENVIRONMENT),
  /** Running programs, which can then do all that the host's account can. */
  PROCESSES(Capability.PROCESSES);

  private final Capability capability;

  Grant(Capability capability) {
    this.capability = capability;
  }

  Capability capability() {
    return capability;
  }
}
