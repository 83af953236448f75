package org.jelisp.ui;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.ui.pages.Member;
import org.jelisp.ui.pages.Visit;
import org.jspecify.annotations.Nullable;

/** The ways into the screen for {@code customize-group} and its relatives, which are in Lisp. */
public final class ScreenPrimitives {
  private final Interpreter lisp;
  private boolean showing;

  public ScreenPrimitives(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Show MEMBERS, each of the form (SYMBOL KIND), under TITLE; without one, the first alone. */
  @Primitive("custom--show-members")
  void showMembers(Object members, @Opt @Nullable LispString title) {
    List<Member> listed = Member.listedIn(members);
    show(
        visit -> {
          if (title == null && !listed.isEmpty()) {
            visit.open(listed.get(0));
          } else {
            visit.openList(Objects.toString(title, ""), listed);
          }
        });
  }

  /** Show the tree of GROUP, or of all groups if that is nil. */
  @Primitive("custom--show-tree")
  void showTree(Symbol group) {
    show(group == NIL ? Visit::openTree : visit -> visit.openTree(group));
  }

  /** Show the list of themes. */
  @Primitive("custom--show-themes")
  void showThemes() {
    show(Visit::openThemes);
  }

  private void show(Consumer<Visit> opening) {
    if (showing) {
      throw Signals.of("user-error", "The Customize screen is open already");
    }
    showing = true;
    try {
      new Customize(lisp, new LispWorkplace(lisp)).show(opening, "");
    } finally {
      showing = false;
    }
  }
}
