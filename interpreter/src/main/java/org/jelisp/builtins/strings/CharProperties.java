package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jelisp.data.CharTable;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** The Unicode properties of characters that the JDK knows, and those that Lisp adds. */
public final class CharProperties {
  /** The names of the values of {@link Character#getType}, in order. */
  private static final String CATEGORIES =
      "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";

  /** The names of the values of {@link Character#getDirectionality}, from -1 on. */
  private static final String DIRECTIONS =
      "L L R AL EN ES ET AN CS NSM BN B S WS ON LRE LRO RLE RLO PDF LRI RLI FSI PDI";

  private final Interpreter lisp;
  private final List<String> categories = List.of(CATEGORIES.split(" "));
  private final List<String> directions = List.of(DIRECTIONS.split(" "));
  private final Map<Integer, Object> addedPlists = new HashMap<>();

  public CharProperties(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return a char table from each character to its `general-category'. */
  @Primitive("unicode--category-table")
  CharTable categoryTable() {
    CharTable table = new CharTable(lisp.intern("char-code-property-table"), 0, NIL);
    int first = 0;
    for (int next = 1; next <= Character.MAX_CODE_POINT + 1; next++) {
      int type = Character.getType(first);
      if (next > Character.MAX_CODE_POINT || Character.getType(next) != type) {
        table.set(first, next - 1, lisp.intern(categories.get(type)));
        first = next;
      }
    }
    return table;
  }

  /**
   * Return the property PROPNAME of CHARACTER. Built in are `name', `general-category',
   * `bidi-class', `mirrored', `decomposition' (the canonical one, in full), `decimal-digit-value',
   * `digit-value', `numeric-value' (if whole), `uppercase', `lowercase', `titlecase', and the last
   * three with `special-' in front.
   */
  @Primitive("get-char-code-property")
  @Nullable Object get(int character, Symbol propname) {
    Object added = Lists.plistGet(addedPlists.getOrDefault(character, NIL), propname);
    return added != NIL || character > Character.MAX_CODE_POINT
        ? added
        : builtIn(character, propname.name());
  }

  /** Give the property PROPNAME of CHARACTER the value VALUE. */
  @Primitive("put-char-code-property")
  Object put(int character, Symbol propname, Object value) {
    addedPlists.put(
        character, Lists.plistPut(addedPlists.getOrDefault(character, NIL), propname, value));
    return value;
  }

  /** Return the character whose Unicode name is STRING, or nil; in any case if IGNORE-CASE. */
  @Primitive("char-from-name")
  static Object fromName(String string, @Opt boolean ignoreCase) {
    if (!ignoreCase && !string.equals(string.toUpperCase(Locale.ROOT))) {
      return NIL;
    }
    try {
      return (long) Character.codePointOf(string);
    } catch (IllegalArgumentException unknown) {
      return NIL;
    }
  }

  /** Return STRING in the normalization FORM, which is "NFC", "NFD", "NFKC" or "NFKD". */
  @Primitive("ucs-normalize--string")
  static String normalize(String string, String form) {
    for (Normalizer.Form known : Normalizer.Form.values()) {
      if (known.name().equals(form)) {
        return Normalizer.normalize(string, known);
      }
    }
    throw Signals.error("Unknown normalization form: " + form);
  }

  private Object builtIn(int c, String property) {
    return switch (property) {
      case "name" -> text(name(c));
      case "general-category" -> lisp.intern(categories.get(Character.getType(c)));
      case "bidi-class" -> lisp.intern(directions.get(Character.getDirectionality(c) + 1));
      case "mirrored" -> lisp.intern(Character.isMirrored(c) ? "Y" : "N");
      case "decomposition" -> decomposition(c);
      case "decimal-digit-value" -> Character.isDigit(c) ? numericValue(c) : NIL;
      case "digit-value" -> isDigitOfAnyKind(c) ? numericValue(c) : NIL;
      case "numeric-value" -> numericValue(c);
      case "uppercase" -> ifChanged(c, Character.toUpperCase(c));
      case "lowercase" -> ifChanged(c, Character.toLowerCase(c));
      case "titlecase" -> ifChanged(c, Character.toTitleCase(c));
      case "special-uppercase" -> text(CaseConversion.specialCasing(c, CaseConversion.Style.UPPER));
      case "special-lowercase" -> text(CaseConversion.specialCasing(c, CaseConversion.Style.LOWER));
      case "special-titlecase" ->
          text(CaseConversion.specialCasing(c, CaseConversion.Style.INITIALS));
      default -> NIL;
    };
  }

  private static @Nullable String name(int c) {
    String name = Character.getType(c) == Character.CONTROL ? null : Character.getName(c);
    if (name != null && name.startsWith("CJK UNIFIED IDEOGRAPHS")) {
      return "CJK IDEOGRAPH-" + name.substring(name.lastIndexOf(' ') + 1);
    }
    return name;
  }

  private static Object decomposition(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    return Lists.copyOf(parts.codePoints().asLongStream().boxed().toList());
  }

  private static boolean isDigitOfAnyKind(int c) {
    return Character.getType(c) != Character.LETTER_NUMBER
        && numericValue(c) instanceof Long value
        && value < 10;
  }

  // The JDK's values are Unicode's, once the letters that it counts in base 36 are set aside.
  @SuppressWarnings("CharacterGetNumericValue")
  private static Object numericValue(int c) {
    long value = Character.getNumericValue(c);
    return value < 0 || Character.digit(c, Character.MAX_RADIX) >= 10 ? NIL : (Object) value;
  }

  private static Object ifChanged(int c, long mapped) {
    return mapped == c ? NIL : (Object) mapped;
  }

  private static Object text(@Nullable String value) {
    return value == null ? NIL : LispString.of(value);
  }
}
