package org.jelisp.builtins.time;

import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** Expands one %-directive of {@code format-time-string}, with the names of the C locale. */
final class TimeFormatter {
  private static final int NANO_DIGITS = 9;

  private final LocalMoment moment;
  private final TimeDirective directive;
  private final String flags;
  private final int width;

  private TimeFormatter(LocalMoment moment, TimeDirective directive) {
    this.moment = moment;
    this.directive = directive;
    this.flags = directive.flags();
    this.width = directive.width();
  }

  static String format(String template, LocalMoment moment) {
    var result = new StringBuilder();
    int done = 0;
    for (int start; (start = template.indexOf('%', done)) >= 0; ) {
      TimeDirective directive = TimeDirective.parse(template, start);
      result.append(template, done, start);
      done = directive.end();
      result.append(new TimeFormatter(moment, directive).expand(template.substring(start, done)));
    }
    return result.append(template, done, template.length()).toString();
  }

  private String expand(String written) {
    LocalDateTime time = moment.fields();
    int hour12 = (time.getHour() + 11) % 12 + 1;
    return switch (directive.conversion()) {
      case "Y" -> year(time.getYear(), 4);
      case "G" -> year(time.get(IsoFields.WEEK_BASED_YEAR), 4);
      case "C" -> year(time.getYear() / 100, 2);
      case "y" -> number(Math.abs(time.getYear() % 100), 2, '0');
      case "g" -> number(Math.abs(time.get(IsoFields.WEEK_BASED_YEAR) % 100), 2, '0');
      case "q" -> number(time.get(IsoFields.QUARTER_OF_YEAR), 1, '0');
      case "m" -> number(time.getMonthValue(), 2, '0');
      case "d" -> number(time.getDayOfMonth(), 2, '0');
      case "e" -> number(time.getDayOfMonth(), 2, '_');
      case "j" -> number(time.getDayOfYear(), 3, '0');
      case "u" -> number(time.getDayOfWeek().getValue(), 1, '0');
      case "w" -> number(moment.weekday(), 1, '0');
      case "U" -> week(moment.weekday());
      case "W" -> week(time.getDayOfWeek().getValue() - 1);
      case "V" -> number(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0');
      case "H" -> number(time.getHour(), 2, '0');
      case "k" -> number(time.getHour(), 2, '_');
      case "I" -> number(hour12, 2, '0');
      case "l" -> number(hour12, 2, '_');
      case "M" -> number(time.getMinute(), 2, '0');
      case "S" -> number(time.getSecond(), 2, '0');
      case "s" -> number(moment.epochSecond(), 1, '0');
      case "N" -> fraction(time.getNano());
      case "A" -> name(time.getDayOfWeek().name());
      case "a" -> name(time.getDayOfWeek().name().substring(0, 3));
      case "B" -> name(time.getMonth().name());
      case "b", "h" -> name(time.getMonth().name().substring(0, 3));
      case "p" -> capitals(time.getHour() < 12 ? "AM" : "PM");
      case "P" -> text(time.getHour() < 12 ? "am" : "pm");
      case "Z" -> capitals(moment.offset().name());
      case "z" -> offset(moment.offset().seconds());
      case "c" -> composite("%a %b %e %H:%M:%S %Y");
      case "D", "x" -> composite("%m/%d/%y");
      case "F" -> isoDate();
      case "T", "X" -> composite("%H:%M:%S");
      case "R" -> composite("%H:%M");
      case "r" -> composite("%I:%M:%S %p");
      case "n" -> text("\n");
      case "t" -> text("\t");
      case "%" -> text("%");
      default -> text(written);
    };
  }

  /** Returns the last flag that says how to pad, or {@code otherwise}. */
  private char padding(char otherwise) {
    String chosen = flags.replace("^", "").replace("#", "");
    return chosen.isEmpty() ? otherwise : chosen.charAt(chosen.length() - 1);
  }

  private String isoDate() {
    String year =
        flags.isEmpty() && width == 0 ? "+4" : flags + Math.max(1, width - "-mm-dd".length());
    return format("%" + year + "Y-%m-%d", moment);
  }

  private String week(int daysIntoWeek) {
    return number((moment.fields().getDayOfYear() + 6 - daysIntoWeek) / 7, 2, '0');
  }

  private String year(int value, int digits) {
    String text = Integer.toString(value);
    boolean showPlus = padding('0') == '+' && value >= 0 && Math.max(width, text.length()) > digits;
    return showPlus ? signed("+", text, digits, '0') : number(value, digits, '0');
  }

  private String number(long value, int digits, char defaultPadding) {
    return signed(value < 0 ? "-" : "", Long.toString(Math.abs(value)), digits, defaultPadding);
  }

  private String signed(String sign, String digits, int defaultWidth, char defaultPadding) {
    int gap = Math.max(0, (width > 0 ? width : defaultWidth) - sign.length() - digits.length());
    return switch (padding(defaultPadding)) {
      case '-' -> sign + digits;
      case '_' -> " ".repeat(gap) + sign + digits;
      default -> sign + "0".repeat(gap) + digits;
    };
  }

  private String fraction(int nanos) {
    int wanted = width > 0 ? width : NANO_DIGITS;
    String all = Integer.toString(1_000_000_000 + nanos).substring(1);
    String digits = all.substring(0, Math.min(wanted, NANO_DIGITS)).replaceFirst("\\B0+$", "");
    char padding = padding('0');
    String filler = padding == '-' ? "" : padding == '_' ? " " : "0";
    return digits + filler.repeat(wanted - digits.length());
  }

  private String offset(int seconds) {
    int colons = directive.colons();
    int total = Math.abs(seconds);
    boolean showSeconds = colons == 2 || (colons == 3 && total % 60 != 0);
    boolean showMinutes = colons < 3 || total % 3600 != 0;
    String rest =
        (showMinutes ? (colons > 0 ? ":" : "") + twoDigits(total / 60 % 60) : "")
            + (showSeconds ? ":" + twoDigits(total % 60) : "");
    return signed(
        seconds < 0 ? "-" : "+", total / 3600 + rest, "+hh".length() + rest.length(), '0');
  }

  static String twoDigits(int value) {
    return (value < 10 ? "0" : "") + value;
  }

  private String name(String upperCase) {
    return text(
        flags.contains("#")
            ? upperCase
            : upperCase.charAt(0) + upperCase.substring(1).toLowerCase(Locale.ROOT));
  }

  private String capitals(String upperCase) {
    return text(flags.contains("#") ? upperCase.toLowerCase(Locale.ROOT) : upperCase);
  }

  private String composite(String template) {
    return text(format(template, moment));
  }

  private String text(String content) {
    return signed("", flags.contains("^") ? content.toUpperCase(Locale.ROOT) : content, 0, '_');
  }
}
