package org.jelisp.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flags of {@code emacs --batch}. Each may have one dash or two, and a long one be cut short.
 */
enum BatchFlag {
  DIRECTORY(true, "L", "directory"),
  LOAD(true, "l", "load"),
  EVAL(true, "eval", "execute"),
  FUNCALL(true, "f", "e", "funcall"),
  SCRIPT(true, "script", "scriptload"),
  CHDIR(true, "chdir"),
  VISIT(true, "visit", "file", "find-file"),
  INSERT(true, "insert"),
  KILL(false, "kill"),
  BATCH(false, "batch"),
  /** These turn off what jelisp does not have. */
  NO_EFFECT(
      false,
      "Q",
      "q",
      "nw",
      "nsl",
      "quick",
      "no-init-file",
      "no-site-file",
      "no-site-lisp",
      "no-splash",
      "no-window-system",
      "no-x-resources",
      "no-desktop",
      "debug-init");

  final boolean takesValue;
  private final String names;

  BatchFlag(boolean takesValue, String... names) {
    this.takesValue = takesValue;
    this.names = " " + String.join(" ", names) + " ";
  }

  /** Returns the flag that an argument such as {@code -l} or {@code --load=FILE} gives. */
  static @Nullable BatchFlag of(String argument) {
    boolean isLong = argument.startsWith("--");
    String name =
        isLong
            ? withoutValue(argument).substring(2)
            : argument.substring(Math.min(1, argument.length()));
    if (!argument.startsWith("-") || name.isEmpty() || name.indexOf(' ') >= 0) {
      return null;
    }
    List<BatchFlag> completions = new ArrayList<>();
    for (BatchFlag flag : values()) {
      if (flag.names.contains(" " + name + " ")) {
        return flag;
      } else if (isLong && flag.names.contains(" " + name)) {
        completions.add(flag);
      }
    }
    return completions.size() == 1 ? completions.get(0) : null;
  }

  /** Returns a long flag without the "=VALUE" that it may have. */
  static String withoutValue(String argument) {
    int equals = argument.startsWith("--") ? argument.indexOf('=') : -1;
    return equals < 0 ? argument : argument.substring(0, equals);
  }

  static List<String> longNames() {
    List<String> all = new ArrayList<>();
    for (BatchFlag flag : values()) {
      for (String name : flag.names.trim().split(" ", -1)) {
        all.add("--" + name);
      }
    }
    return all;
  }
}
