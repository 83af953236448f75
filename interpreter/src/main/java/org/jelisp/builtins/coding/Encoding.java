package org.jelisp.builtins.coding;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to write characters as bytes, under the names that Emacs has for it. */
public enum Encoding {
  UTF_8(Family.UTF_8, "utf-8 mule-utf-8 cp65001"),
  UTF_8_SIGNED(Family.UTF_8, "utf-8-with-signature"),
  UTF_8_AUTO(Family.UTF_8, "utf-8-auto"),
  UTF_8_EMACS(Family.UTF_8, "utf-8-emacs"),
  UNDECIDED(Family.UNDECIDED, "undecided"),
  PREFER_UTF_8(Family.UNDECIDED, "prefer-utf-8"),
  BINARY(Family.RAW_TEXT, "no-conversion binary"),
  RAW_TEXT(Family.RAW_TEXT, "raw-text"),
  UTF_16(Family.UTF_16, "utf-16", "UTF-16BE"),
  UTF_16LE(Family.UTF_16, "utf-16le", "UTF-16LE"),
  UTF_16BE(Family.UTF_16, "utf-16be", "UTF-16BE"),
  UTF_16LE_SIGNED(Family.UTF_16, "utf-16le-with-signature utf-16-le", "UTF-16LE"),
  UTF_16BE_SIGNED(Family.UTF_16, "utf-16be-with-signature utf-16-be", "UTF-16BE"),
  ASCII("us-ascii iso-safe ascii", "US-ASCII"),
  LATIN_1("iso-latin-1 iso-8859-1 latin-1", "ISO-8859-1"),
  LATIN_2("iso-latin-2 iso-8859-2 latin-2", "ISO-8859-2"),
  LATIN_3("iso-latin-3 iso-8859-3 latin-3", "ISO-8859-3"),
  LATIN_4("iso-latin-4 iso-8859-4 latin-4", "ISO-8859-4"),
  LATIN_5("iso-latin-5 iso-8859-9 latin-5", "ISO-8859-9"),
  LATIN_7("iso-latin-7 iso-8859-13 latin-7", "ISO-8859-13"),
  LATIN_9("iso-latin-9 iso-8859-15 latin-9 latin-0", "ISO-8859-15"),
  CYRILLIC("cyrillic-iso-8bit iso-8859-5", "ISO-8859-5"),
  GREEK("greek-iso-8bit iso-8859-7", "ISO-8859-7"),
  HEBREW("hebrew-iso-8bit iso-8859-8", "ISO-8859-8"),
  KOI8_R("cyrillic-koi8 koi8-r koi8 cp878", "KOI8-R"),
  KOI8_U("koi8-u", "KOI8-U"),
  WINDOWS_1250("windows-1250 cp1250", "windows-1250"),
  WINDOWS_1251("windows-1251 cp1251", "windows-1251"),
  WINDOWS_1252("windows-1252 cp1252", "windows-1252"),
  WINDOWS_1253("windows-1253 cp1253", "windows-1253"),
  WINDOWS_1254("windows-1254 cp1254", "windows-1254"),
  WINDOWS_1257("windows-1257 cp1257", "windows-1257"),
  CP437("cp437 ibm437", "IBM437"),
  CP850("cp850 ibm850", "IBM850"),
  CP866("cp866", "IBM866"),
  MAC_ROMAN("mac-roman macintosh", "x-MacRoman"),
  GBK("chinese-gbk gbk cp936 windows-936", "GBK"),
  GB18030("chinese-gb18030 gb18030", "GB18030"),
  GB2312(Family.ISO_2022, "chinese-iso-8bit cn-gb-2312 euc-china euc-cn cn-gb gb2312", "GB2312"),
  BIG5(Family.BIG5, "chinese-big5 big5 cn-big5 cp950", "Big5"),
  SHIFT_JIS(Family.SHIFT_JIS, "japanese-shift-jis shift_jis sjis", "Shift_JIS"),
  EUC_JP(Family.ISO_2022, "japanese-iso-8bit euc-japan-1990 euc-japan euc-jp", "EUC-JP"),
  EUC_KR(Family.ISO_2022, "korean-iso-8bit euc-kr euc-korea", "EUC-KR");

  /** What {@code coding-system-type} tells apart. */
  enum Family {
    UTF_8,
    UTF_16,
    UNDECIDED,
    RAW_TEXT,
    CHARSET,
    ISO_2022,
    SHIFT_JIS,
    BIG5
  }

  final Family family;
  private final String names;
  private final String charsetName;

  Encoding(Family family, String names) {
    this(family, names, "UTF-8");
  }

  Encoding(String names, String charsetName) {
    this(Family.CHARSET, names, charsetName);
  }

  Encoding(Family family, String names, String charsetName) {
    this.family = family;
    this.names = names;
    this.charsetName = charsetName;
  }

  static @Nullable Encoding named(String name) {
    for (Encoding encoding : values()) {
      if (encoding.names.contains(name) && encoding.names().contains(name)) {
        return encoding;
      }
    }
    return null;
  }

  /** Returns its own name, then its aliases. */
  List<String> names() {
    return List.of(names.split(" "));
  }

  Charset charset() {
    return Charset.forName(charsetName);
  }

  /** Tells whether the bytes that it writes begin with a byte-order mark. */
  boolean writesSignature() {
    return this == UTF_8_SIGNED
        || this == UTF_16
        || this == UTF_16LE_SIGNED
        || this == UTF_16BE_SIGNED;
  }

  /** Tells whether it has bytes for every character. */
  boolean isUniversal() {
    return family == Family.UTF_8 || family == Family.UNDECIDED || family == Family.RAW_TEXT;
  }
}
