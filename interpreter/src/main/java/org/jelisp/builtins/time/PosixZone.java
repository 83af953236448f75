package org.jelisp.builtins.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A zone spelled out in the manner of the TZ variable, such as CET-1CEST,M3.5.0,M10.5.0/3. */
record PosixZone(Offset standard, Offset daylight, String starts, String ends) implements Zone {
  private static final String NAME = "([A-Za-z]{3,}|<[-+\\w]+>)";
  private static final String CLOCK = "[-+]?\\d{1,3}(?::\\d\\d?){0,2}";
  private static final String RULE =
      "((?:M(?:[1-9]|1[0-2])\\.[1-5]\\.[0-6]|J?\\d{1,3})(?:/" + CLOCK + ")?)";
  private static final Pattern SYNTAX =
      Pattern.compile("%1$s(%2$s)?(?:%1$s(%2$s)?(?:,%3$s,%3$s)?)?".formatted(NAME, CLOCK, RULE));
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  /** Returns the zone that {@code text} describes; like the C library, UTC if it is nonsense. */
  static Zone parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return new Offset(0, false, "UTC");
    }
    var standard = new Offset(-seconds(parts.group(2), 0), false, bare(parts.group(1)));
    if (parts.group(3) == null) {
      return standard;
    }
    int daylightSeconds = -seconds(parts.group(4), -standard.seconds() - HOUR);
    return new PosixZone(
        standard,
        new Offset(daylightSeconds, true, bare(parts.group(3))),
        Objects.requireNonNullElse(parts.group(5), "M3.2.0"),
        Objects.requireNonNullElse(parts.group(6), "M11.1.0"));
  }

  @Override
  public Offset at(long epochSecond) {
    int year = LocalDate.ofEpochDay(Math.floorDiv(epochSecond + standard.seconds(), DAY)).getYear();
    long start = localSecond(starts, year) - standard.seconds();
    long end = localSecond(ends, year) - daylight.seconds();
    boolean between = epochSecond >= Math.min(start, end) && epochSecond < Math.max(start, end);
    return between == (start < end) ? daylight : standard;
  }

  private static long localSecond(String rule, int year) {
    String[] parts = rule.split("/", -1);
    return date(parts[0], year).toEpochDay() * DAY
        + seconds(parts.length > 1 ? parts[1] : null, 2 * HOUR);
  }

  private static LocalDate date(String rule, int year) {
    LocalDate newYear = LocalDate.of(year, 1, 1);
    if (rule.startsWith("J")) {
      int day = Integer.parseInt(rule.substring(1));
      boolean afterLeapDay = newYear.isLeapYear() && day > 31 + 28;
      return newYear.plusDays(afterLeapDay ? day : day - 1);
    }
    if (!rule.startsWith("M")) {
      return newYear.plusDays(Integer.parseInt(rule));
    }
    String[] fields = rule.substring(1).split("\\.", -1);
    int week = Integer.parseInt(fields[1]);
    DayOfWeek weekday = DayOfWeek.SUNDAY.plus(Integer.parseInt(fields[2]));
    return newYear
        .withMonth(Integer.parseInt(fields[0]))
        .with(TemporalAdjusters.dayOfWeekInMonth(week == 5 ? -1 : week, weekday));
  }

  private static int seconds(@Nullable String clock, int otherwise) {
    if (clock == null) {
      return otherwise;
    }
    int total = 0;
    int unit = HOUR;
    for (String field : clock.split(":", -1)) {
      total += unit * Math.abs(Integer.parseInt(field));
      unit /= 60;
    }
    return clock.startsWith("-") ? -total : total;
  }

  private static String bare(String name) {
    return name.startsWith("<") ? name.substring(1, name.length() - 1) : name;
  }
}
