package org.jelisp.api;

/** A listener, or a function on a hook, that can be taken away again. */
@FunctionalInterface
public interface Registration {
  /** Takes it away. Doing so twice is harmless. */
  void remove();
}
