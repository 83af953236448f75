package org.jelisp.check.faces;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jelisp.custom.faces.AttributeWords;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Forms;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Which values the face attributes of some version of Emacs take. */
public final class FaceValues {
  /** Later versions have more weights. */
  private static final List<String> WEIGHTS =
      Stream.concat(
              AttributeWords.WEIGHTS.stream(),
              Stream.of("demi-bold", "heavy", "ultra-heavy", "ultraheavy"))
          .toList();

  private static final List<String> LINE_STYLES =
      List.of("line", "wave", "double-line", "dots", "dashes");

  /** The first version that warns of nil as a color. */
  private static final int WARNS_OF_NIL = 29;

  private final int version;

  private final boolean ofDefaultFace;

  FaceValues(int version, boolean ofDefaultFace) {
    this.version = version;
    this.ofDefaultFace = ofDefaultFace;
  }

  public static List<String> wordsFor(String attribute) {
    return switch (attribute) {
      case ":weight" -> WEIGHTS;
      case ":slant" -> AttributeWords.SLANTS;
      case ":width" -> AttributeWords.WIDTHS;
      default -> List.of();
    };
  }

  /** Returns in words what the attribute takes, or null if it takes this value. */
  @Nullable String needed(String attribute, Object value) {
    if (isAmong(value, List.of("unspecified", "reset"))) {
      return null;
    }
    return switch (attribute) {
      case ":foreground", ":background", ":distant-foreground" ->
          unless(isText(value) || (value == NIL && version < WARNS_OF_NIL), "the name of a color");
      case ":family", ":foundry" -> unless(isText(value) || value == NIL, "a string");
      case ":weight" -> unless(isAmong(value, WEIGHTS), "a symbol such as `bold`");
      case ":slant" -> unless(isAmong(value, AttributeWords.SLANTS), "a symbol such as `italic`");
      case ":width" ->
          unless(isAmong(value, AttributeWords.WIDTHS), "a symbol such as `condensed`");
      case ":height" ->
          ofDefaultFace && value instanceof Double
              ? "a whole number of tenths of a point on this face"
              : unless(
                  value instanceof Number height
                      ? height.doubleValue() > 0
                      : value instanceof Cons || (value instanceof Symbol name && !name.isShared()),
                  "a positive number");
      case ":underline" ->
          unless(
              value instanceof Cons ? isUnderline(value) : isFlagOrColor(value),
              "t, a color, or a list such as `(:style wave :color \"red\")`");
      case ":overline", ":strike-through" ->
          unless(!(value instanceof Symbol) || isFlagOrColor(value), "t, nil or a color");
      case ":box" ->
          unless(
              isBox(value),
              "t, a color, a width other than 0, or a list of `:line-width`, `:color` and `:style`");
      case ":inverse-video", ":extend" -> unless(value == NIL || value == T, "t or nil");
      case ":inherit" ->
          unless(
              value instanceof Symbol
                  || (value instanceof Cons
                      && Forms.cells(value).stream()
                          .allMatch(
                              cell -> cell.car instanceof Symbol || Forms.isUnquoting(cell.car))),
              "a face or a list of faces");
      default -> null;
    };
  }

  private static @Nullable String unless(boolean taken, String needed) {
    return taken ? null : needed;
  }

  private static boolean isBox(Object value) {
    if (value instanceof Cons pair) {
      return pair.car instanceof Long
          ? pair.cdr instanceof Long || Forms.isUnquoting(pair.cdr)
          : allPairs(value, FaceValues::isBoxPart);
    }
    return isWidth(value) || isFlagOrColor(value);
  }

  private static boolean isBoxPart(String key, Object value) {
    return switch (key) {
      case ":line-width" ->
          value instanceof Cons pair
              ? Forms.find(pair, Forms::isUnquoting) != null
                  || (isWidth(pair.car) && isWidth(pair.cdr))
              : isWidth(value);
      case ":color" -> value == NIL || isText(value);
      case ":style" -> isAmong(value, AttributeWords.BOX_STYLES);
      default -> false;
    };
  }

  private static boolean isUnderline(Object plist) {
    return allPairs(
        plist,
        (key, value) ->
            switch (key) {
              case ":color" -> isText(value) || isAmong(value, List.of("foreground-color"));
              case ":style" -> isAmong(value, LINE_STYLES);
              default -> true;
            });
  }

  private static boolean allPairs(Object plist, BiPredicate<String, Object> test) {
    List<Object> parts =
        Forms.cells(plist).stream()
            .map(cell -> cell.car)
            .takeWhile(part -> !Forms.head(part).equals(",@"))
            .toList();
    for (int i = 0; i + 1 < parts.size(); i += 2) {
      if (!Forms.isUnquoting(parts.get(i + 1))
          && !test.test(Printer.princ(parts.get(i)), parts.get(i + 1))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWidth(Object value) {
    return value instanceof Long width && width != 0;
  }

  private static boolean isText(Object value) {
    return value instanceof LispString text && text.length() > 0;
  }

  private static boolean isFlagOrColor(Object value) {
    return value == NIL || value == T || isText(value);
  }

  private static boolean isAmong(Object value, List<String> words) {
    return value instanceof Symbol word && words.contains(word.name().toLowerCase(Locale.ROOT));
  }
}
