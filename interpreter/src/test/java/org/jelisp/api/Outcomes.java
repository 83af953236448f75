package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks that a call fails in one way, and returns the particulars. */
final class Outcomes {
  private Outcomes() {}

  static LispException errorOf(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(LispException.class);
    return (LispException) thrown;
  }

  static StoppedException.Reason stopOf(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(StoppedException.class);
    return ((StoppedException) thrown).reason();
  }
}
