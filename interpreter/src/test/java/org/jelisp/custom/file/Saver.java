package org.jelisp.custom.file;

import java.nio.file.Path;
import java.util.List;
import org.jelisp.data.LispString;
import org.jelisp.syntax.Printer;
import org.jelisp.testing.TestLisp;

/** An interpreter that saves to one file, as a run of the program would. */
final class Saver {
  final TestLisp test = new TestLisp();

  Saver(Path file) {
    test.lisp.set(test.lisp.intern("user-init-file"), LispString.of(file.toString()));
  }

  Saver load() {
    test.eval("(load user-init-file nil t t)");
    return this;
  }

  /** Declares an option and saves the value of a form. */
  Saver save(String option, String form) {
    declare(option);
    test.eval("(customize-save-variable '" + option + " " + form + ")");
    return this;
  }

  String trySave(String option, String form) {
    declare(option);
    return test.show("(customize-save-variable '" + option + " " + form + ")");
  }

  Object value(String option) {
    declare(option);
    return test.eval(option);
  }

  String show(String option) {
    return Printer.prin1(value(option));
  }

  private void declare(String option) {
    test.eval("(defcustom " + option + " 'standard \"An option.\")");
  }

  /** Saves the options PREFIX0, PREFIX1... to FILE, COUNT of them, and announces each. */
  public static void main(String[] arguments) {
    Saver saver = new Saver(Path.of(arguments[0]));
    for (int i = 0; i < Integer.parseInt(arguments[2]); i++) {
      saver.save(arguments[1] + i, Integer.toString(i));
      System.out.println(i);
    }
  }

  static List<String> command(Path file, String prefix, int count) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-cp",
        System.getProperty("java.class.path"),
        Saver.class.getName(),
        file.toString(),
        prefix,
        Integer.toString(count));
  }
}
