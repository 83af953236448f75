package org.jelisp.builtins.time;

import static org.jelisp.data.Symbol.NIL;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Conversion between time values and dates. */
public final class Calendar {
  private static final int DATE_FIELDS = 6;
  private static final int DST_FIELD = 7;
  private static final int ZONE_FIELD = 8;
  private static final long QUARTER_YEAR_SECONDS = 91 * 86_400;

  private final Zones zones;

  public Calendar(Interpreter lisp) {
    this.zones = lisp.part(Zones.class);
  }

  /**
   * Return TIME as (SECOND MINUTE HOUR DAY MONTH YEAR WEEKDAY DST SECONDS-EAST) in ZONE. ZONE is
   * nil for local time, t for universal time, seconds east of Greenwich, a list (SECONDS-EAST
   * NAME), or a string as in the TZ variable. If FORM is t, SECOND keeps its fraction, as (TICKS .
   * HZ).
   */
  @Primitive("decode-time")
  Object decode(@Opt Object time, Object zone, Object form) {
    Timestamp exact = Timestamp.decode(time);
    LocalMoment moment = LocalMoment.of(exact, zones.resolve(zone));
    LocalDateTime fields = moment.fields();
    long second = fields.getSecond();
    return Lists.of(
        form == Symbol.T && !exact.isWholeSeconds()
            ? exact.plusSeconds(second - exact.seconds()).toPair()
            : second,
        (long) fields.getMinute(),
        (long) fields.getHour(),
        (long) fields.getDayOfMonth(),
        (long) fields.getMonthValue(),
        (long) fields.getYear(),
        (long) moment.weekday(),
        Symbol.of(moment.offset().daylight()),
        (long) moment.offset().seconds());
  }

  /**
   * Return the time value for TIME, a list such as `decode-time' gives. Fields beyond their range
   * carry over. The fields from SECOND to YEAR may instead be separate arguments, the last of any
   * further ones being the zone.
   */
  @Primitive("encode-time")
  Object encode(Object time, Object... fields) {
    Object[] all = new Object[ZONE_FIELD + 1];
    Object rest = fields.length == 0 ? time : new Cons(time, Lists.of(fields));
    if (fields.length > 0 && fields.length < DATE_FIELDS - 1) {
      throw Signals.wrongNumberOfArguments(Signals.symbol("encode-time"), fields.length + 1);
    }
    for (int i = 0; i < (fields.length == 0 ? all.length : DATE_FIELDS); i++) {
      all[i] = Cons.from(rest).car;
      rest = Lists.cdr(rest);
    }
    if (fields.length > 0) {
      all[DST_FIELD] = -1L;
      all[ZONE_FIELD] = rest == NIL ? NIL : fields[fields.length - 1];
    }
    return encodeFields(all);
  }

  /** Return TIME in ZONE as a string such as "Thu Jan 1 00:00:00 1970". */
  @Primitive("current-time-string")
  String toText(@Opt Object time, Object zone) {
    return format("%a %b %e %H:%M:%S %-Y", time, zone);
  }

  /**
   * Return TEMPLATE with its %-sequences replaced by the parts of TIME in ZONE. They are those of
   * strftime, such as %Y, %m, %d, %H, %M, %S, %F, %T, %a, %b, %z and %Z, and also %N (nanoseconds),
   * %q (the quarter) and %:z. The flags - (no padding), _ (spaces), 0 (zeros), ^ (upper case) and #
   * (the other case) and a width may follow the %.
   */
  @Primitive("format-time-string")
  String format(String template, @Opt Object time, Object zone) {
    return TimeFormatter.format(
        template, LocalMoment.of(Timestamp.decode(time), zones.resolve(zone)));
  }

  private Object encodeFields(Object[] fields) {
    if (fields[0] == NIL) {
      throw Signals.wrongType("fixnump", NIL);
    }
    Timestamp seconds = Timestamp.decode(fields[0]);
    long local = LocalMoment.checked(localMinute(fields) + LocalMoment.checked(seconds.seconds()));
    Zone.Offset offset = offset(zones.resolve(fields[ZONE_FIELD]), local, fields[DST_FIELD]);
    Timestamp result = seconds.plusSeconds(local - seconds.seconds() - offset.seconds());
    return result.isWholeSeconds() ? result.toShortList() : result.toPair();
  }

  private static long localMinute(Object[] fields) {
    long minute = Expect.fixnum(fields[1]);
    long hour = Expect.fixnum(fields[2]);
    long day = Expect.fixnum(fields[3]);
    long month = Expect.fixnum(fields[4]);
    long year = Expect.fixnum(fields[5]);
    try {
      return LocalDateTime.of(Math.toIntExact(year), 1, 1, 0, 0)
          .plusMonths(month - 1)
          .plusDays(day - 1)
          .plusHours(hour)
          .plusMinutes(minute)
          .toEpochSecond(ZoneOffset.UTC);
    } catch (DateTimeException | ArithmeticException outOfRange) {
      throw Timestamp.unrepresentable();
    }
  }

  /** A caller that says whether daylight saving holds gets the zone's nearest such offset. */
  private static Zone.Offset offset(Zone zone, long local, Object daylight) {
    Zone.Offset usual = zone.atLocal(local);
    if (daylight instanceof Symbol && usual.daylight() != (daylight != NIL)) {
      for (int quarters : new int[] {-1, 1, -2, 2}) {
        Zone.Offset other = zone.at(local + quarters * QUARTER_YEAR_SECONDS);
        if (other.daylight() != usual.daylight()) {
          return other;
        }
      }
    }
    return usual;
  }
}
