package org.jelisp.custom.file;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelisp.custom.options.SettingKind;

/** Replaces the saving forms in a text, and copies all the rest. */
final class Rewrite {
  /** Only a line feed ends a comment, though Java would take other characters for line ends. */
  private static final Pattern LOCAL_VARIABLES =
      Pattern.compile(
          "^.*Local Variables:", Pattern.MULTILINE | Pattern.UNIX_LINES | Pattern.CASE_INSENSITIVE);

  private Rewrite() {}

  /** Puts each new form where the first of its kind is, or at the end, and drops the others. */
  static void write(SettingsText settings, Map<SettingKind, Merge> newForms, EncodedText out) {
    String text = settings.text();
    Map<SettingKind, Merge> unplaced = new TreeMap<>(newForms);
    int copied = 0;
    for (SettingsText.Form form : settings.forms()) {
      if (newForms.containsKey(form.kind())) {
        out.append(text, copied, form.start());
        Merge newForm = unplaced.remove(form.kind());
        if (newForm != null) {
          newForm.writeTo(out);
        } else {
          out.append(gapAfter(form, text));
        }
        copied = form.end();
      }
    }
    int end = placeForNewForms(settings);
    out.append(text, copied, end);
    for (Merge newForm : unplaced.values()) {
      settings.requireReadAt(end);
      out.freshLine();
      newForm.writeTo(out);
      out.freshLine();
    }
    out.append(text, end, text.length());
  }

  /** Returns what must stay of a dropped form, so that its neighbours do not run together. */
  private static String gapAfter(SettingsText.Form form, String text) {
    return form.end() < text.length() && text.charAt(form.end()) != '\n' ? " " : "";
  }

  /** Emacs looks for a Local Variables block only near the end of a file. */
  private static int placeForNewForms(SettingsText settings) {
    String text = settings.text();
    Matcher block = LOCAL_VARIABLES.matcher(text);
    return block.find(settings.endOfCode()) ? block.start() : text.length();
  }
}
