package org.jelisp.builtins.time;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TimeZone;

/** A time zone: it tells the local offset at each moment. */
interface Zone {
  /** The local time that holds for a while: seconds east of Greenwich, and its abbreviation. */
  record Offset(int seconds, boolean daylight, String name) implements Zone {
    @Override
    public Offset at(long epochSecond) {
      return this;
    }
  }

  /** A zone of the tz database, such as Europe/Berlin. */
  record Region(ZoneId id) implements Zone {
    @Override
    public Offset at(long epochSecond) {
      Instant instant = Instant.ofEpochSecond(epochSecond);
      boolean daylight = id.getRules().isDaylightSavings(instant);
      return new Offset(
          id.getRules().getOffset(instant).getTotalSeconds(),
          daylight,
          TimeZone.getTimeZone(id).getDisplayName(daylight, TimeZone.SHORT, Locale.US));
    }
  }

  Offset at(long epochSecond);

  /** Returns the offset in force when the clocks show {@code localSecond}. */
  default Offset atLocal(long localSecond) {
    Offset dayBefore = at(localSecond - 86_400);
    Offset candidate = at(localSecond - dayBefore.seconds());
    // A time that the clocks skipped is read with the offset from before the jump.
    return at(localSecond - candidate.seconds()).equals(candidate) ? candidate : dayBefore;
  }
}
