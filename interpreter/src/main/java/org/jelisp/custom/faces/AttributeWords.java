package org.jelisp.custom.faces;

import java.util.List;

/** The symbols that face attributes take in Emacs 28.2. */
public final class AttributeWords {
  public static final List<String> WEIGHTS =
      words(
          "thin ultra-light ultralight extra-light extralight light semi-light semilight demilight"
              + " book normal medium regular semi-bold semibold demibold demi bold extra-bold"
              + " extrabold ultra-bold ultrabold black");
  public static final List<String> SLANTS =
      words("normal italic oblique reverse-italic reverse-oblique r i o ot ri ro");
  public static final List<String> WIDTHS =
      words(
          "normal medium regular narrow wide compressed condensed expanded demicondensed"
              + " demiexpanded semi-condensed semicondensed semi-expanded semiexpanded"
              + " extra-condensed extracondensed extra-expanded extraexpanded"
              + " ultra-condensed ultracondensed ultra-expanded ultraexpanded");

  public static final List<String> BOX_STYLES =
      words("nil pressed-button released-button flat-button");

  private AttributeWords() {}

  private static List<String> words(String spaced) {
    return List.of(spaced.split(" "));
  }
}
