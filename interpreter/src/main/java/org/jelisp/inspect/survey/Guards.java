package org.jelisp.inspect.survey;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Forms;

/** Tells which tests ask for the version of Emacs or for what it defines. */
final class Guards {
  private static final Pattern PROBE =
      Pattern.compile(".*(version|boundp|featurep|functionp|facep|emacs-?[0-9]).*");
  private static final Set<String> DEFINING =
      Set.of("defconst", "defvar", "setq", "defun", "defsubst");

  /** The user's variables and functions that hold the outcome of such a test. */
  private final Set<Object> standIns = new HashSet<>();

  void learnFrom(Object topForm) {
    List<Object> operands =
        DEFINING.contains(Forms.head(topForm)) ? Forms.operands(topForm) : List.of();
    List<Object> code = operands.stream().skip(1).filter(Cons.class::isInstance).toList();
    if (code.size() == 1 && isGuard(code.get(0))) {
      standIns.add(operands.get(0));
    }
  }

  boolean isGuard(Object test) {
    return Forms.find(
            test,
            part ->
                part instanceof Symbol name
                    && (standIns.contains(name) || PROBE.matcher(name.name()).matches()))
        != null;
  }
}
