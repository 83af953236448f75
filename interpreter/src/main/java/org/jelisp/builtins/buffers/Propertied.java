package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.TextProperties;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** A string or a buffer, seen as positions that have properties. */
record Propertied(Object object, int origin, int min, int max) {
  /** Wraps a string or a buffer; nil stands for the current buffer. */
  static Propertied of(Interpreter lisp, Object object) {
    if (object instanceof LispString string) {
      return new Propertied(string, 0, 0, string.length());
    }
    if ((object == NIL ? lisp.currentBuffer() : object) instanceof Buffer buffer) {
      return new Propertied(buffer, 1, buffer.pointMin(), buffer.pointMax());
    }
    throw Signals.wrongType("buffer-or-string-p", object);
  }

  int position(Object value) {
    int position = Region.position(value);
    if (position < min || position > max) {
      throw Signals.argsOutOfRange(position, position);
    }
    return position;
  }

  /** Checks a range; an empty one may lie anywhere. */
  Region range(Object start, Object end) {
    Region region = Region.between(Region.position(start), Region.position(end));
    if (!region.isEmpty() && !region.isWithin(min, max)) {
      throw Signals.argsOutOfRange(start, end);
    }
    return region;
  }

  @Nullable TextProperties properties() {
    return object instanceof LispString string
        ? string.properties()
        : ((Buffer) object).text().properties();
  }

  Object plistAt(int position) {
    TextProperties properties = properties();
    return properties == null || position >= max ? NIL : properties.at(position - origin);
  }

  /** Returns the end of the run that holds the character after a position. */
  int runEnd(int position) {
    TextProperties properties = properties();
    return properties == null
        ? max
        : Math.min(properties.runEnd(position - origin), max - origin) + origin;
  }

  /** Returns the start of the run that holds the character before a position. */
  int runStart(int position) {
    TextProperties properties = properties();
    return properties == null
        ? min
        : Math.max(properties.runStart(position - 1 - origin) + origin, min);
  }

  void set(int start, int end, Object plist) {
    TextProperties properties =
        object instanceof Buffer buffer ? buffer.text().ensureProperties() : properties();
    if (properties == null) {
      properties = new TextProperties();
    }
    properties.set(start - origin, end - origin, plist);
    if (object instanceof LispString string) {
      string.setProperties(properties.isEmpty() ? null : properties);
    }
  }
}
