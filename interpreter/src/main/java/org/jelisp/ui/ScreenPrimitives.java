package org.jelisp.ui;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.ui.pages.Member;
import org.jelisp.ui.pages.Visit;
import org.jelisp.ui.pages.Workplace;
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

  private void show(Consumer<Visit> opening) {
    if (showing) {
      throw Signals.of("user-error", "The Customize screen is open already");
    }
    showing = true;
    try {
      new Customize(lisp, new Workplace(this::customFile, Runnable::run, true)).show(opening, "");
    } finally {
      showing = false;
    }
  }

  /** Returns the file that Lisp names, or else the one that the command line uses. */
  private CustomFile customFile() {
    Object named = lisp.valueOrNil(lisp.intern("custom-file"));
    if (named == NIL) {
      named = lisp.call("custom-file", T);
    }
    String name = named == NIL ? CustomFile.defaultName(lisp) : LispString.from(named).toString();
    return new CustomFile(lisp, lisp.part(FileAccess.class).forWriting(name));
  }
}
