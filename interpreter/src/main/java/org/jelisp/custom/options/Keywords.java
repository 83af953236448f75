package org.jelisp.custom.options;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.Printer;

/** The keywords that the declarations of groups, options and faces have in common. */
public final class Keywords {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final Groups groups;

  public Keywords(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.groups = lisp.part(Groups.class);
  }

  /** Record for SYMBOL, a group member of KIND, what KEYWORD says with VALUE. */
  @Primitive("custom-handle-keyword")
  Object handle(Symbol symbol, Symbol keyword, Object value, Object kind) {
    return switch (keyword.name()) {
      case ":group" -> groups.add(Symbol.from(value), symbol, kind);
      case ":link" -> addLink(symbol, value);
      case ":load" -> addLoad(symbol, value);
      case ":set-after" -> addDependencies(symbol, value);
      case ":tag" -> put(symbol, "custom-tag", value);
      case ":version" -> put(symbol, "custom-version", value);
      case ":package-version" -> put(symbol, "custom-package-version", value);
      default -> throw Signals.error("Unknown keyword " + keyword.name());
    };
  }

  /**
   * Call `custom-handle-keyword' for SYMBOL and KIND on each keyword and value in the list
   * KEYWORDS. If there is no :group, SYMBOL joins the current one.
   */
  @Primitive("custom-handle-all-keywords")
  void handleAll(Symbol symbol, Object keywords, Object kind) {
    Object[] arguments = Lists.toArray(keywords);
    joinDefaultGroup(symbol, arguments, kind);
    for (int i = 0; i < arguments.length; i += 2) {
      handle(symbol, keywordAt(arguments, i), arguments[i + 1], kind);
    }
  }

  /** Suggest MEMBER as part of the value of OPTION, which is a hook, an alist or a plist. */
  @Primitive("custom-add-option")
  Object addOption(Symbol option, Object member) {
    return adjoin(option, lisp.intern("custom-options"), member);
  }

  /** Add LINK to the references that are shown with SYMBOL. */
  @Primitive("custom-add-link")
  Object addLink(Symbol symbol, Object link) {
    return adjoin(symbol, lisp.intern("custom-links"), link);
  }

  /** Have LIBRARY, a file name or a feature, loaded before SYMBOL is customized. */
  @Primitive("custom-add-load")
  Object addLoad(Symbol symbol, Object library) {
    return adjoin(symbol, lisp.intern("custom-loads"), library);
  }

  /** Have `custom-set-variables' set OPTION only after the list of options EARLIER. */
  @Primitive("custom-add-dependencies")
  Object addDependencies(Symbol option, Object earlier) {
    if (!Lists.isList(earlier)) {
      throw invalidDependency(earlier);
    }
    Object result = NIL;
    for (Object dependency : Lists.toArray(earlier)) {
      if (!(dependency instanceof Symbol)) {
        throw invalidDependency(dependency);
      }
      if (adjoin(option, names.customDependencies, dependency) instanceof Cons longer) {
        result = longer;
      }
    }
    return result;
  }

  void joinDefaultGroup(Symbol symbol, Object[] arguments, Object kind) {
    for (Object argument : arguments) {
      if (argument instanceof Symbol keyword && keyword.name().equals(":group")) {
        return;
      }
    }
    if (groups.current() instanceof Symbol group && group != NIL) {
      groups.add(group, symbol, kind);
    }
  }

  /** Returns the keyword at {@code index}, having checked that a value follows it. */
  static Symbol keywordAt(Object[] arguments, int index) {
    if (!(arguments[index] instanceof Symbol keyword)) {
      throw Signals.error(
          "Junk in args " + Printer.prin1(Lists.ofRange(arguments, index + 1, NIL)));
    }
    if (index + 1 == arguments.length) {
      throw Signals.error("Keyword " + keyword.name() + " is missing an argument");
    }
    return keyword;
  }

  Object put(Symbol symbol, String property, Object value) {
    lisp.put(symbol, lisp.intern(property), value);
    return value;
  }

  /** Pushes onto a property and returns the new list, or returns nil if the element is there. */
  private Object adjoin(Symbol symbol, Symbol property, Object element) {
    Object list = lisp.get(symbol, property);
    if (Lists.member(element, list) != NIL) {
      return NIL;
    }
    Cons longer = new Cons(element, list);
    lisp.put(symbol, property, longer);
    return longer;
  }

  private static LispSignal invalidDependency(Object dependency) {
    return Signals.error("Invalid custom dependency ‘" + Printer.princ(dependency) + "’");
  }
}
