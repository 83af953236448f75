package org.jelisp.custom.file;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** One saved setting: (OPTION FORM NOW REQUESTS COMMENT) or (FACE SPEC NOW COMMENT). */
record Entry(SettingKind kind, Symbol name, Choice choice, boolean now, Object requests) {
  /** Returns null unless {@code form} quotes a proper list that starts with a symbol. */
  static @Nullable Entry quotedIn(Interpreter lisp, SettingKind kind, Object form) {
    Object list =
        Lists.carSafe(form) == lisp.intern("quote") ? Lists.carSafe(Lists.cdr(form)) : NIL;
    if (!(Lists.carSafe(list) instanceof Symbol name) || !isProper(list)) {
      return null;
    }
    boolean option = kind == SettingKind.OPTION;
    Choice choice = new Choice(Lists.nth(1, list), Lists.nth(option ? 4 : 3, list));
    Object requests = option && isProper(Lists.nth(3, list)) ? Lists.nth(3, list) : NIL;
    return new Entry(kind, name, choice, Lists.nth(2, list) != NIL, requests);
  }

  static boolean isProper(Object list) {
    var walk = new ListWalker(list);
    while (walk.nextCons()) {
      // Only the end matters.
    }
    return walk.rest() == NIL;
  }

  /** Returns the fields, without those at the end that say nothing. */
  List<Object> fields() {
    List<Object> fields = new ArrayList<>(List.of(name, choice.value(), Symbol.of(now)));
    if (kind == SettingKind.OPTION) {
      fields.add(requests);
    }
    fields.add(choice.comment());
    while (fields.size() > 2 && fields.get(fields.size() - 1) == NIL) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /** Keeps what an older entry knew about loading, which may be more than is known here. */
  Entry succeeding(Entry older, boolean declared) {
    ListBuilder features = new ListBuilder();
    features.addAll(older.requests);
    for (Object feature : Lists.elements(requests)) {
      if (Lists.member(feature, older.requests) == NIL) {
        features.add(feature);
      }
    }
    return new Entry(kind, name, choice, now || (older.now && !declared), features.build());
  }

  boolean saysTheSameAs(Entry other) {
    return Equality.equal(Lists.copyOf(fields()), Lists.copyOf(other.fields()));
  }
}
