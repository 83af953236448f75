package org.jelisp.builtins.time;

import static org.jelisp.data.Symbol.NIL;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;
import org.jspecify.annotations.Nullable;

/** Turns Lisp's ways to name a time zone into zones, and keeps the interpreter's local one. */
public final class Zones {
  private static final Zone UNIVERSAL = new Zone.Offset(0, false, "GMT");
  private static final long MAX_OFFSET_SECONDS = 25 * 3600;

  private final Interpreter lisp;
  private final Map<String, @Nullable Zone> files = new HashMap<>();
  private @Nullable Zone local;

  public Zones(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Make ZONE, as `decode-time' takes it, the local time zone; nil means the system's. */
  @Primitive("set-time-zone-rule")
  void setLocal(Object zone) {
    local = zone == NIL ? null : resolve(zone);
  }

  /** Return (SECONDS-EAST NAME) for ZONE at TIME, by default for the local zone now. */
  @Primitive("current-time-zone")
  Object describe(@Opt Object time, Object zone) {
    Zone.Offset offset = LocalMoment.of(Timestamp.decode(time), resolve(zone)).offset();
    return Lists.of((long) offset.seconds(), LispString.of(offset.name()));
  }

  Zone resolve(Object zone) {
    if (zone == NIL) {
      return local == null ? system() : local;
    }
    if (zone == Symbol.T || zone.equals(0L)) {
      return UNIVERSAL;
    }
    if (zone == lisp.intern("wall")) {
      return system();
    }
    if (zone instanceof LispString name) {
      return named(name.toString());
    }
    Object offset = zone instanceof Cons list ? list.car : zone;
    if (offset instanceof Long seconds
        && -MAX_OFFSET_SECONDS < seconds
        && seconds < MAX_OFFSET_SECONDS) {
      if (!(zone instanceof Cons list)) {
        return new Zone.Offset(seconds.intValue(), false, numericName(seconds.intValue()));
      }
      if (Lists.carSafe(list.cdr) instanceof LispString name) {
        return new Zone.Offset(seconds.intValue(), false, name.toString());
      }
    }
    throw Signals.of("error", "Invalid time zone specification", zone);
  }

  private Zone system() {
    if (!lisp.host().allows(Capability.ENVIRONMENT)) {
      return new Zone.Region(ZoneId.systemDefault());
    }
    if (lisp.call("getenv", LispString.of("TZ")) instanceof LispString name) {
      return named(name.toString());
    }
    Zone zone = System.getProperty("user.timezone") == null ? fromFile("/etc/localtime") : null;
    return zone == null ? new Zone.Region(ZoneId.systemDefault()) : zone;
  }

  private Zone named(String text) {
    String name = text.startsWith(":") ? text.substring(1) : text;
    Zone zone = name.contains("..") ? null : fromFile("/usr/share/zoneinfo/" + name);
    if (zone != null) {
      return zone;
    }
    return ZoneId.getAvailableZoneIds().contains(name)
        ? new Zone.Region(ZoneId.of(name))
        : PosixZone.parse(name);
  }

  private @Nullable Zone fromFile(String file) {
    if (!files.containsKey(file) && lisp.host().allows(Capability.ENVIRONMENT)) {
      files.put(file, ZoneFile.read(file));
    }
    return files.get(file);
  }

  /** Returns a name such as +01 or -0330. */
  private static String numericName(int seconds) {
    int total = Math.abs(seconds);
    return (seconds < 0 ? "-" : "+")
        + TimeFormatter.twoDigits(total / 3600)
        + (total % 3600 == 0 ? "" : TimeFormatter.twoDigits(total / 60 % 60))
        + (total % 60 == 0 ? "" : TimeFormatter.twoDigits(total % 60));
  }
}
