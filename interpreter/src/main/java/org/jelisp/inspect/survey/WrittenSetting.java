package org.jelisp.inspect.survey;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.OrgBlocks;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.source.Written;

/**
 * A place in the code that gives a global variable a value, whether or not it ever runs.
 *
 * @param nameCell the cons whose car is the variable
 * @param valueCell the cons whose car is the expression
 */
public record WrittenSetting(Call call, Means means, Cons nameCell, Cons valueCell) {
  /** Stands for a setting that only running has shown, since its variable's name is computed. */
  public static WrittenSetting of(Setting run) {
    Call call =
        new Call(
            run.form(),
            Forms.cell(NIL, run.position()),
            run.position(),
            Surroundings.TOP_LEVEL.with(Surroundings.Trait.FUNCTION));
    return new WrittenSetting(
        call, run.means(), Forms.cell(run.variable(), 0), Forms.cell(run.expression(), 0));
  }

  public Symbol variable() {
    return (Symbol) nameCell.car;
  }

  public Object expression() {
    return valueCell.car;
  }

  /** Returns what its runs have in common with it. */
  public Setting.Key key() {
    return new Setting.Key(call.position(), variable());
  }

  public Written name() {
    return call.written(nameCell);
  }

  public Written value() {
    return call.written(valueCell);
  }

  static List<WrittenSetting> allIn(Call call) {
    List<WrittenSetting> found = new ArrayList<>();
    List<Cons> cells = call.cells();
    switch (call.head()) {
      case "setq", "setf" -> addPairs(call, Means.SETQ, found);
      case "setq-default" -> addPairs(call, Means.SETQ_DEFAULT, found);
      case "setq-local" -> addPairs(call, Means.SETQ_LOCAL, found);
      case "setopt" -> addPairs(call, Means.SETOPT, found);
      case "set", "set-variable" -> addNamed(call, Means.SETQ, cells, found);
      case "set-default", "set-default-toplevel-value", "custom-set-default" ->
          addNamed(call, Means.SETQ_DEFAULT, cells, found);
      case "setopt--set" -> addNamed(call, Means.SETOPT, cells, found);
      case "customize-set-variable", "customize-save-variable", "customize-set-value" ->
          addNamed(call, Means.CUSTOMIZE, cells, found);
      case "funcall" -> {
        // The usual way to run a setter before there was setopt.
        if (Forms.find(
                call.operand(0),
                part -> part instanceof Symbol name && name.name().equals("custom-set"))
            != null) {
          addNamed(call, Means.CUSTOMIZE, cells.subList(1, cells.size()), found);
        }
      }
      case "custom-set-variables" -> addEntries(call, Means.SAVED, cells, found);
      case "custom-theme-set-variables" ->
          addEntries(call, Means.ofTheme(Forms.unquote(call.operand(0))), cells, found);
      default -> {}
    }
    List.copyOf(found)
        .forEach(
            setting -> addAgendaSettings(call, setting.variable(), setting.expression(), found));
    if (call.head().equals("add-to-list")) {
      addAgendaSettings(call, Forms.unquote(call.operand(0)), call.operand(1), found);
    }
    return found;
  }

  /** The commands of Org's agenda hold lists of settings, which it makes while one is shown. */
  private static void addAgendaSettings(
      Call call, Object variable, Object value, List<WrittenSetting> found) {
    if (!(variable instanceof Symbol name && name.name().equals("org-agenda-custom-commands"))) {
      return;
    }
    for (Object list :
        Forms.all(value, part -> Forms.head(Lists.carSafe(part)).startsWith("org-"))) {
      if (Lists.car(list) instanceof Cons entry
          && entry.cdr instanceof Cons given
          && given.cdr == NIL
          && !(given.car instanceof Cons || given.car instanceof Symbol)) {
        add(call, Means.SETQ_LOCAL, entry, given, found);
      }
    }
  }

  private static void addPairs(Call call, Means means, List<WrittenSetting> found) {
    List<Cons> cells = call.cells();
    for (int i = 0; i + 1 < cells.size(); i += 2) {
      if (cells.get(i).car instanceof Cons place
          && Forms.head(place).equals("default-value")
          && place.cdr instanceof Cons name) {
        addNamed(call, Means.SETQ_DEFAULT, List.of(name, cells.get(i + 1)), found);
      } else {
        add(call, means, cells.get(i), cells.get(i + 1), found);
      }
    }
  }

  /** The first of the cells holds the quoted name, and the second the value. */
  private static void addNamed(
      Call call, Means means, List<Cons> cells, List<WrittenSetting> found) {
    Object target = cells.size() > 1 ? cells.get(0).car : NIL;
    boolean local = Forms.head(target).equals("make-local-variable");
    Object name = local ? Forms.operand(target, 0) : target;
    if (Forms.isQuoted(name)) {
      add(call, local ? Means.SETQ_LOCAL : means, Cons.from(Lists.cdr(name)), cells.get(1), found);
    }
  }

  private static void addEntries(
      Call call, Means means, List<Cons> cells, List<WrittenSetting> found) {
    for (Cons cell : cells) {
      if (Forms.literal(cell.car) instanceof Cons entry && entry.cdr instanceof Cons value) {
        add(call, means, entry, value, found);
      }
    }
  }

  private static void add(
      Call call, Means means, Cons name, Cons value, List<WrittenSetting> found) {
    if (name.car instanceof Symbol variable
        && variable.isInterned()
        && !OrgBlocks.isReference(variable)
        && !variable.has(Symbol.CONSTANT)
        && !(means == Means.SETQ && call.around().binds(variable))) {
      found.add(new WrittenSetting(call, means, name, value));
    }
  }
}
