package org.jelisp.custom.options;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.hooks.HookRunner;

/** What {@code defgroup} and {@code defcustom} do. */
public final class Declarations {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final Groups groups;
  private final Keywords keywords;
  private final Symbol defineHook;
  private final Symbol dontInitialize;
  private final Symbol usualInitializer;

  public Declarations(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.groups = lisp.part(Groups.class);
    this.keywords = lisp.part(Keywords.class);
    this.defineHook = lisp.intern("custom-define-hook");
    this.dontInitialize = lisp.intern("custom-dont-initialize");
    this.usualInitializer = lisp.intern("custom-initialize-reset");
  }

  /** Like `defgroup' with MEMBERS, DOC and ARGUMENTS, but GROUP is evaluated. */
  @Primitive("custom-declare-group")
  Symbol declareGroup(Symbol group, Object members, Object doc, Object... arguments) {
    for (Object member : Lists.toArray(members)) {
      groups.add(group, Lists.car(member), Lists.nth(1, member));
    }
    if (doc != NIL) {
      keywords.put(group, "group-documentation", doc);
    }
    for (int i = 0; i < arguments.length; i += 2) {
      Symbol keyword = Keywords.keywordAt(arguments, i);
      if (keyword.name().equals(":prefix")) {
        keywords.put(group, "custom-prefix", arguments[i + 1]);
      } else {
        keywords.handle(group, keyword, arguments[i + 1], names.customGroup);
      }
    }
    groups.makeCurrent(group);
    announce();
    return group;
  }

  /**
   * Like `defcustom' with DOC and ARGUMENTS, but OPTION is evaluated, and STANDARD evaluates to the
   * form that computes the standard value.
   */
  @Primitive("custom-declare-variable")
  Symbol declareOption(Symbol option, Object standard, Object doc, Object... arguments) {
    if (doc instanceof Symbol misplaced && misplaced.isKeyword()) {
      throw Signals.error("Doc string is missing");
    }
    if (option.has(Symbol.CONSTANT)) {
      throw Signals.settingConstant(option);
    }
    lisp.put(option, names.standardValue, Lists.of(standard));
    clear(option, names.forceValue);
    keywords.joinDefaultGroup(option, arguments, names.customVariable);
    Object initializer = usualInitializer;
    Object requests = NIL;
    Object local = NIL;
    for (int i = 0; i < arguments.length; i += 2) {
      Symbol keyword = Keywords.keywordAt(arguments, i);
      Object value = arguments[i + 1];
      switch (keyword.name()) {
        case ":type" -> lisp.put(option, names.customType, value);
        case ":set" -> lisp.put(option, names.customSet, value);
        case ":get" -> lisp.put(option, names.customGet, value);
        case ":safe" -> keywords.put(option, "safe-local-variable", value);
        case ":risky" -> keywords.put(option, "risky-local-variable", value);
        case ":options" -> suggest(option, value);
        case ":initialize" -> initializer = value;
        case ":require" -> requests = new Cons(value, requests);
        case ":local" -> local = value;
        default -> keywords.handle(option, keyword, value, names.customVariable);
      }
    }
    lisp.variables().declareSpecial(option);
    lisp.noteDefinition(option);
    if (doc != NIL) {
      keywords.put(option, "variable-documentation", doc);
    }
    lisp.put(option, names.customRequests, requests);
    if (lisp.valueOrNil(dontInitialize) == NIL) {
      lisp.call(initializer, option, standard);
      dropThemedValue(option);
    }
    if (local != NIL) {
      localize(option, local);
    }
    announce();
    return option;
  }

  private void suggest(Symbol option, Object members) {
    Object[] suggested = Lists.toArray(members);
    if (lisp.get(option, lisp.intern("custom-options")) == NIL) {
      keywords.put(option, "custom-options", Lists.of(suggested));
      return;
    }
    for (Object member : suggested) {
      keywords.addOption(option, member);
    }
  }

  private void localize(Symbol option, Object how) {
    boolean permanent = how == lisp.intern("permanent");
    if (permanent) {
      keywords.put(option, "permanent-local", T);
    }
    if (permanent || how == T) {
      lisp.call("make-variable-buffer-local", option);
    }
  }

  /** A theme's value waits in saved-value for the declaration, and must not be saved later. */
  private void dropThemedValue(Symbol option) {
    if (lisp.get(option, names.themeValue) instanceof Cons layers
        && layers.car instanceof Cons top
        && top.car != names.user
        && Equality.equal(top.cdr, lisp.get(option, names.savedValue))) {
      clear(option, names.savedValue);
    }
  }

  private void clear(Symbol option, Symbol property) {
    if (lisp.get(option, property) != NIL) {
      lisp.put(option, property, NIL);
    }
  }

  private void announce() {
    if (lisp.valueOrNil(defineHook) != NIL) {
      lisp.part(HookRunner.class).runHooks(defineHook);
    }
  }
}
