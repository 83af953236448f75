package example;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.api.Elisp;
import org.jelisp.api.LispException;
import org.jelisp.api.MisfitException;
import org.jelisp.api.Option;
import org.jelisp.api.StoppedException;

/** A Java program that its users configure and extend in Emacs Lisp. */
public final class Notepad {
  private static final String INIT_FILE =
      """
      (setopt notepad-width 24)
      (add-hook 'notepad-save-functions
                (lambda (name)
                  (notepad-add-line (format "Saved as %s" (upcase name)))))
      """;

  private Notepad() {}

  public static void main(String[] args) {
    Elisp elisp = Elisp.builder().stepLimit(1_000_000).build();

    // What the program offers: a function and a typed option.
    List<String> lines = new ArrayList<>();
    elisp.define("notepad-add-line", 1, arguments -> lines.add(arguments.get(0).asString()));
    Option width = elisp.declareOption("notepad-width", "natnum", 80, "Columns in a line.");
    width.onChange(value -> System.out.println("The width is now " + value.asInt()));

    // What the user makes of it.
    elisp.eval(INIT_FILE, "init.el");
    elisp.hook("notepad-save-functions").run("notes.txt");
    System.out.println(lines);

    // What the user cannot break.
    try {
      width.set("wide");
    } catch (MisfitException misfit) {
      System.out.println(misfit.explanation());
    }
    for (String mistake : List.of("(notepad-add-line 7)", "(getenv \"HOME\")", "(while t)")) {
      try {
        elisp.eval(mistake, "init.el");
      } catch (LispException | StoppedException failure) {
        System.out.println(failure.getMessage());
      }
    }
  }
}
