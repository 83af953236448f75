package org.jelisp.api;

import org.jelisp.data.Opaque;
import org.jspecify.annotations.Nullable;

/** A Java object that Lisp holds without being able to look inside. */
final class JavaObject implements Opaque {
  private final Object target;

  JavaObject(Object target) {
    this.target = target;
  }

  Object target() {
    return target;
  }

  @Override
  public String typeName() {
    return "java-object";
  }

  @Override
  public String describe() {
    return typeName() + " " + target.getClass().getName();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaObject object && target == object.target;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(target);
  }
}
