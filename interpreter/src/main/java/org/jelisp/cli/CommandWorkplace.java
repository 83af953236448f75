package org.jelisp.cli;

import java.util.List;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jelisp.ui.pages.Reserve;
import org.jelisp.ui.pages.Workplace;

/** The workplace of {@code jelisp customize}, where all loaded code is inspected. */
record CommandWorkplace(Interpreter lisp, SettingSources sources, SaveCheck check, Reserve reserve)
    implements Workplace {
  @Override
  public CustomFile file() {
    return sources.file(lisp);
  }

  @Override
  public void confine(Runnable work) {
    lisp.part(Inspector.class).contain(work);
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  /**
   * Each check starts the configuration again. What concerns the whole file shows with the first
   * setting, and another can be overridden only by code that names it.
   */
  @Override
  public List<String> warningsAfterSaving(List<Setting> saved) {
    if (sources.separateFile() != null) {
      return List.of();
    }
    long start = System.nanoTime();
    List<String> warnings =
        saved.stream()
            .filter(setting -> setting == saved.get(0) || isNamedInCode(setting.symbol()))
            .flatMap(setting -> check.notes(setting, file(), true).stream())
            .map(note -> Obstacles.describe(lisp, note))
            .distinct()
            .toList();
    // The time limit is for this interpreter's code.
    lisp.budget().extend(System.nanoTime() - start);
    return warnings;
  }

  private boolean isNamedInCode(Symbol name) {
    List<String> own = sources.ownFiles(lisp);
    Symbol savingForm = lisp.intern(SettingKind.OPTION.savingFunction());
    return lisp.part(Inspector.class).inspection().forms().stream()
        .filter(form -> own.contains(form.file()) && Lists.carSafe(form.code()) != savingForm)
        .anyMatch(form -> Forms.find(form.code(), part -> part == name) != null);
  }
}
