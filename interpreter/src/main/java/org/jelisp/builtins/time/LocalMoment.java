package org.jelisp.builtins.time;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** A moment as the calendar and clocks of some zone show it. */
record LocalMoment(long epochSecond, LocalDateTime fields, Zone.Offset offset) {
  /** Keeps well inside the billion years that java.time covers. */
  private static final long MAX_SECONDS = 30_000_000_000_000_000L;

  static LocalMoment of(Timestamp time, Zone zone) {
    long seconds = checked(time.seconds());
    Zone.Offset offset = zone.at(seconds);
    return new LocalMoment(
        seconds,
        LocalDateTime.ofEpochSecond(seconds + offset.seconds(), time.nanos(), ZoneOffset.UTC),
        offset);
  }

  /** Returns {@code seconds} if the calendar reaches that far from the epoch. */
  static long checked(long seconds) {
    if (seconds < -MAX_SECONDS || seconds > MAX_SECONDS) {
      throw Timestamp.unrepresentable();
    }
    return seconds;
  }

  /** Returns the day of the week, where Sunday is 0. */
  int weekday() {
    return fields.getDayOfWeek().getValue() % 7;
  }
}
