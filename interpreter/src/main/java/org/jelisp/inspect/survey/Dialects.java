package org.jelisp.inspect.survey;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.usepackage.UsePackage;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites calls of the best-known configuration macros, where they are absent, as standard forms.
 */
final class Dialects {
  private final Interpreter lisp;

  Dialects(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns null for a call of anything else. */
  @Nullable Cons standardFormOf(Cons call) {
    return switch (Forms.head(call)) {
      case "setq!", "general-setq", ":option" -> form("setopt", call.cdr, call.position);
      case "general-setq-default" -> form("setq-default", call.cdr, call.position);
      case "use-package!", "use-feature" -> form("use-package", call.cdr, call.position);
      case "after!" -> form("with-eval-after-load", call.cdr, call.position);
      case "elpaca" -> form("progn", Lists.cdrSafe(call.cdr), call.position);
      case "leaf" -> leaf(new UsePackage(call), call.position);
      default -> null;
    };
  }

  private Cons leaf(UsePackage leaf, int position) {
    List<Object> body = new ArrayList<>();
    for (String keyword : List.of(":custom", ":setq", ":pre-setq", ":setq-default")) {
      String setter = keyword.equals(":custom") ? "setopt" : "setq-default";
      leaf.forms(keyword).forEach(pairs -> addSettings(setter, pairs, body));
    }
    for (String keyword : List.of(":preface", ":init", ":config", ":defer-config")) {
      body.addAll(leaf.forms(keyword));
    }
    body.addAll(Forms.all(Lists.copyOf(leaf.forms(":hook")), Forms::isLambda));
    List<Object> tests = new ArrayList<>();
    List.of(":if", ":when", ":unless", ":emacs<", ":emacs<=", ":emacs=")
        .forEach(keyword -> tests.addAll(leaf.forms(keyword)));
    Object test =
        tests.stream().allMatch(Lists::isList)
            ? form("and", Lists.copyOf(tests), 0)
            : lisp.intern("emacs-version");
    return form("when", new Cons(test, leaf.has(":disabled") ? NIL : Lists.copyOf(body)), position);
  }

  /** Takes {@code (OPTION . VALUE)} or a list of those, either of which may be quoted. */
  private void addSettings(String setter, Object written, List<Object> body) {
    Object pairs = Objects.requireNonNullElse(Forms.literal(written), written);
    for (Object each :
        Lists.carSafe(pairs) instanceof Cons
            ? Forms.operands(new Cons(NIL, pairs))
            : List.of(pairs)) {
      if (each instanceof Cons pair
          && pair.car instanceof Symbol
          && !Forms.isUnquoting(pair)
          && (!(pair.cdr instanceof Cons) || Forms.isQuoted(pair.cdr))) {
        Cons operands = Forms.cell(pair.car, pair.position);
        operands.cdr = Lists.of(pair.cdr);
        body.add(form(setter, operands, pair.position));
      }
    }
  }

  private Cons form(String head, Object operands, int position) {
    Cons form = Forms.cell(lisp.intern(head), position);
    form.cdr = operands;
    return form;
  }
}
