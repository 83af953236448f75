package org.jelisp.inspect;

/** Notes one kind of fact about the code that is being inspected. */
interface Recorder {
  /**
   * Surrounds a top-level form, or a body that waited for a library, which {@code evaluation} runs.
   */
  void around(Run run, Runnable evaluation);
}
