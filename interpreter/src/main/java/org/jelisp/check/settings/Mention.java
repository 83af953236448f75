package org.jelisp.check.settings;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.check.Evidence;
import org.jelisp.check.Slips;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.WrittenSetting;
import org.jspecify.annotations.Nullable;

/**
 * The name of a variable where the code sets it, or adds to it.
 *
 * @param means null where a hook or list is changed
 */
record Mention(Call call, Cons cell, @Nullable Means means) {
  static List<Mention> allIn(Evidence evidence) {
    List<Mention> mentions = new ArrayList<>();
    for (WrittenSetting setting : evidence.values().settings()) {
      mentions.add(new Mention(setting.call(), setting.nameCell(), setting.means()));
    }
    for (Call call : evidence.survey().callsOf("add-hook", "remove-hook", "add-to-list")) {
      Symbol name = Forms.quotedSymbol(call.operand(0));
      if (name != null && !name.isShared() && !call.around().binds(name)) {
        mentions.add(new Mention(call, Cons.from(Lists.cdr(call.operand(0))), null));
      }
    }
    evidence
        .survey()
        .callsOf("dolist", "mapc", "mapcar")
        .forEach(loop -> addLooped(loop, mentions));
    return mentions;
  }

  /** Adds the hooks in a quoted list, if a loop hands each to {@code add-hook}. */
  private static void addLooped(Call loop, List<Mention> mentions) {
    boolean mapping = !loop.head().equals("dolist");
    Object body = mapping ? Forms.unquote(loop.operand(0)) : loop.code();
    Object variable = Lists.carSafe(Forms.operand(body, 0));
    Object hooks = mapping ? loop.operand(1) : Forms.operand(loop.operand(0), 0);
    Object addition = Forms.operand(body, 1);
    if (Forms.isQuoted(hooks)
        && Forms.head(addition).equals("add-hook")
        && Forms.operand(addition, 0) == variable) {
      Call call = new Call(loop.form(), Cons.from(addition), loop.position(), loop.around());
      for (Cons cell : Forms.cells(Forms.unquote(hooks))) {
        if (cell.car instanceof Symbol hook && !hook.isShared()) {
          mentions.add(new Mention(call, cell, null));
        }
      }
    }
  }

  Symbol name() {
    return (Symbol) cell.car;
  }

  boolean isOfHook() {
    return call.head().endsWith("-hook");
  }

  /** Returns the name as it is written, which under use-package's :hook lacks its suffix. */
  Written written() {
    Written written = call.written(cell);
    return written.isExact() || !isOfHook()
        ? written
        : written.find(new Symbol(stem(name().name())));
  }

  /** Returns the edits that put another name in, if there is just one. */
  List<Edit> renamed(List<String> names) {
    Written written = written();
    if (written.is(name())) {
      return Slips.edits(written, names);
    }
    return names.stream().allMatch(name -> name.endsWith("-hook"))
        ? Slips.edits(written, names.stream().map(Mention::stem).toList())
        : List.of();
  }

  static String stem(String hook) {
    return hook.replaceFirst("-hook$", "");
  }
}
