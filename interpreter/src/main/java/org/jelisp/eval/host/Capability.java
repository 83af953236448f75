package org.jelisp.eval.host;

/** What Lisp code may do outside the interpreter, if its {@link Host} grants it. */
public enum Capability {
  READ_FILES("Reading files"),
  WRITE_FILES("Writing files"),
  ENVIRONMENT("Reading the environment"),
  PROCESSES("Starting processes"),
  TERMINAL("Taking over the terminal"),
  COLLECT_GARBAGE("Running the garbage collector"),
  EXIT("Ending the program");

  private final String activity;

  Capability(String activity) {
    this.activity = activity;
  }

  public String activity() {
    return activity;
  }
}
