package org.jelisp.data;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A buffer: its name and its local variables. */
public final class Buffer implements Opaque {
  private final Map<Symbol, Object> locals = new LinkedHashMap<>();
  private @Nullable String name;

  public Buffer(String name) {
    this.name = name;
  }

  public static Buffer from(Object value) {
    if (value instanceof Buffer buffer) {
      return buffer;
    }
    throw Signals.wrongType("bufferp", value);
  }

  /** Returns the name, or null once the buffer is killed. */
  public @Nullable String name() {
    return name;
  }

  public void setName(@Nullable String name) {
    this.name = name;
  }

  public boolean isLive() {
    return name != null;
  }

  /** Returns the local variables, oldest first; {@code eval.Variables} manages them. */
  public Map<Symbol, Object> locals() {
    return locals;
  }

  @Override
  public String typeName() {
    return "buffer";
  }

  @Override
  public String describe() {
    return name == null ? "killed buffer" : "buffer " + name;
  }
}
