package org.jelisp.custom.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashMap;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Which members each group has, and which group is the default in the file being loaded. */
public final class Groups {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final Symbol loadFileName;
  private final Symbol currentGroups;
  private final Map<Symbol, MemberIndex> indexes = new HashMap<>();

  public Groups(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.loadFileName = lisp.intern("load-file-name");
    this.currentGroups = lisp.intern("custom-current-group-alist");
  }

  /**
   * Append MEMBER to GROUP, unless it is there already. KIND is `custom-variable', `custom-face' or
   * `custom-group'.
   */
  @Primitive("custom-add-to-group")
  Object add(Symbol group, Object member, Object kind) {
    Object entry = Lists.of(member, kind);
    if (!(lisp.get(group, names.customGroup) instanceof Cons members)) {
      Object first = Lists.of(entry);
      lisp.put(group, names.customGroup, first);
      return first;
    }
    MemberIndex index = indexes.get(group);
    if (index == null) {
      index = new MemberIndex();
      indexes.put(group, index);
    }
    return index.append(members, entry) ? members : NIL;
  }

  /** Return the group declared last in the file being loaded, or nil. */
  @Primitive("custom-current-group")
  Object current() {
    Cons entry = currentEntry();
    return entry == null ? NIL : entry.cdr;
  }

  void makeCurrent(Symbol group) {
    Cons entry = currentEntry();
    if (entry != null) {
      entry.cdr = group;
    } else {
      Cons added = new Cons(lisp.valueOrNil(loadFileName), group);
      lisp.set(currentGroups, new Cons(added, lisp.valueOrNil(currentGroups)));
    }
  }

  private @Nullable Cons currentEntry() {
    Object file = lisp.valueOrNil(loadFileName);
    for (var walk = new ListWalker(lisp.valueOrNil(currentGroups)); walk.next(); ) {
      if (walk.car() instanceof Cons entry && Equality.equal(entry.car, file)) {
        return entry;
      }
    }
    return null;
  }
}
