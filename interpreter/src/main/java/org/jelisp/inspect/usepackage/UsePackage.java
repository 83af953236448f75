package org.jelisp.inspect.usepackage;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.OrgBlocks;
import org.jelisp.syntax.Printer;

/** A {@code use-package} form, taken apart. It keeps the cons of each part, which has its place. */
public final class UsePackage {
  public static final List<String> KEYWORDS =
      List.of(
          (":pin :ensure :disabled :load-path :requires :defines :functions :preface :if :when"
                  + " :unless :vc :no-require :catch :after :custom :custom-face :bind :bind*"
                  + " :bind-keymap :bind-keymap* :interpreter :mode :magic :magic-fallback :hook"
                  + " :commands :autoload :init :defer :demand :load :config :diminish :delight")
              .split(" "));

  /** One hook of a {@code :hook}, as it is written: without the suffix. */
  public record Hook(Cons nameCell, Object function, int position) {}

  private final Cons form;
  private final List<Cons> keywordCells = new ArrayList<>();
  private final Map<String, List<Cons>> sections = new HashMap<>();

  public UsePackage(Cons form) {
    this.form = form;
    List<Cons> current = new ArrayList<>();
    for (Cons cell : Forms.cells(Lists.cdrSafe(form.cdr))) {
      if (cell.car instanceof Symbol keyword && keyword.isKeyword()) {
        keywordCells.add(cell);
        current = sections.computeIfAbsent(keyword.name(), name -> new ArrayList<>());
      } else if (!OrgBlocks.isReference(cell.car)) {
        current.add(cell);
      }
    }
  }

  public static boolean isOne(Object form) {
    return Forms.head(form).equals("use-package");
  }

  /** Returns the name of the package, which may be written as a symbol or a string. */
  public String name() {
    return Printer.princ(Lists.carSafe(form.cdr));
  }

  public List<Cons> keywordCells() {
    return keywordCells;
  }

  public boolean has(String keyword) {
    return sections.containsKey(keyword);
  }

  /** Tells whether a keyword such as {@code :defer} stands alone, or with anything but nil. */
  boolean isOn(String keyword) {
    return has(keyword) && !forms(keyword).contains(NIL);
  }

  /** Returns what follows a keyword, wherever that stands. */
  public List<Object> forms(String keyword) {
    return cells(keyword).stream().map(cell -> cell.car).toList();
  }

  /** Returns the conses whose cars are the entries of {@code :custom} or {@code :custom-face}. */
  public List<Cons> entryCells(String keyword) {
    List<Cons> cells = cells(keyword);
    if (!cells.isEmpty() && cells.get(0).car instanceof Symbol name && !name.isShared()) {
      // One entry may stand without its parentheses.
      Cons entry = Forms.listOfCells(cells);
      return List.of(Forms.cell(entry, entry.position));
    }
    List<Cons> entries = new ArrayList<>();
    for (Cons cell : cells) {
      if (Lists.carSafe(cell.car) instanceof Cons) {
        entries.addAll(Forms.cells(cell.car));
      } else if (cell.car != NIL) {
        entries.add(cell);
      }
    }
    return entries;
  }

  /**
   * Returns the functions that are written out in key bindings, or under keywords of extensions.
   */
  public List<Object> lambdasInBindings() {
    return keywordCells.stream()
        .map(cell -> cell.car.toString())
        .distinct()
        .filter(keyword -> keyword.startsWith(":bind") || !KEYWORDS.contains(keyword))
        .flatMap(keyword -> forms(keyword).stream())
        .flatMap(part -> Forms.all(part, Forms::isLambda).stream())
        .toList();
  }

  /**
   * Returns the conses of {@code :hook} whose cars stand where the name of a hook must, and are
   * none.
   */
  public List<Cons> oddHookCells() {
    List<Cons> odd = new ArrayList<>();
    cells(":hook").forEach(cell -> addOddHooks(cell, odd));
    return odd;
  }

  private static void addOddHooks(Cons cell, List<Cons> odd) {
    if (cell.car instanceof Number || cell.car instanceof LispString) {
      odd.add(cell);
    } else if (cell.car instanceof Cons pair && !isFunction(pair.cdr) && !Forms.isLambda(pair)) {
      Forms.cells(pair).forEach(part -> addOddHooks(part, odd));
    }
  }

  /** Returns the hooks, with {@code mode} as the function of those that name none. */
  List<Hook> hooks(Symbol mode) {
    List<Hook> hooks = new ArrayList<>();
    cells(":hook").forEach(cell -> addHooks(cell, mode, hooks));
    return hooks;
  }

  private static void addHooks(Cons cell, Symbol mode, List<Hook> hooks) {
    if (cell.car instanceof Symbol && cell.car != NIL) {
      hooks.add(new Hook(cell, mode, 0));
    } else if (cell.car instanceof Cons pair && isFunction(pair.cdr)) {
      for (Cons name : pair.car instanceof Symbol ? List.of(pair) : Forms.cells(pair.car)) {
        hooks.add(new Hook(name, Forms.unquote(pair.cdr), pair.position));
      }
    } else {
      Forms.cells(cell.car).forEach(part -> addHooks(part, mode, hooks));
    }
  }

  static boolean isFunction(Object written) {
    Object function = Forms.unquote(written);
    return function instanceof Symbol name ? !name.isShared() : Forms.isLambda(function);
  }

  private List<Cons> cells(String keyword) {
    return sections.getOrDefault(keyword, List.of());
  }
}
