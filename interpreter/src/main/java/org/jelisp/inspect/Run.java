package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.errors.LispSignal;
import org.jspecify.annotations.Nullable;

/** Code that is running now: a top-level form, or a body that it left to run later. */
final class Run {
  final TopForm form;
  final boolean topLevel;

  /** The value of `load-file-name' at its start. */
  final Object loadFileName;

  /** Where the innermost statement or noted call is written. */
  int position;

  /** The innermost call of an observed function, and the mark of the guesses at its start. */
  Object call = NIL;

  long callMark;

  /** How many of its {@code condition-case} forms are waiting for an error. */
  int handlers;

  /** How many of its statements have failed and been passed over. */
  int passedOver;

  /** A failure that no statement may pass over, since a local variable lacks its value. */
  @Nullable LispSignal fatal;

  Run(TopForm form, boolean topLevel, Object loadFileName) {
    this.form = form;
    this.topLevel = topLevel;
    this.loadFileName = loadFileName;
    this.position = form.position();
  }
}
