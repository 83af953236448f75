package org.jelisp.builtins.keys;

import static org.jelisp.builtins.keys.Modifier.CONTROL;
import static org.jelisp.builtins.keys.Modifier.META;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Writes events and key sequences as text. */
public final class KeyDescriptions {
  private final Events events;

  public KeyDescriptions(Interpreter lisp) {
    this.events = lisp.part(Events.class);
  }

  /** Return the key sequence KEYS as text, after the sequence PREFIX. */
  @Primitive("key-description")
  String ofSequence(Object keys, @Opt Object prefix) {
    List<Object> all = new ArrayList<>();
    for (Object key : List.of(prefix, keys)) {
      Collections.addAll(all, Lists.isList(key) ? Lists.toArray(key) : Events.of(key));
    }
    Object metaPrefix = events.metaPrefix();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Object event = all.get(i);
      if (event.equals(metaPrefix)
          && i + 1 < all.size()
          && all.get(i + 1) instanceof Long next
          && !next.equals(metaPrefix)
          && !META.isIn(next)) {
        event = next | META.bit;
        i++;
      }
      words.add(ofEvent(event, false));
    }
    return String.join(" ", words);
  }

  /** Return EVENT as text. NO-ANGLES leaves out the brackets around a name. */
  @Primitive("single-key-description")
  String ofEvent(Object event, @Opt boolean noAngles) {
    if (event instanceof LispString string) {
      return string.toString();
    } else if (event instanceof Symbol symbol) {
      String name = symbol.name();
      String base = Spelling.of(name).base();
      return noAngles ? name : name.substring(0, name.length() - base.length()) + "<" + base + ">";
    } else if (event instanceof Long code) {
      return ofCharacter(code);
    } else if (event instanceof Cons list) {
      return list.cdr instanceof Long last
          ? ofEvent(list.car, false) + ".." + ofCharacter(last)
          : ofEvent(events.canonical(list), noAngles);
    }
    throw Signals.error("KEY must be an integer, cons, symbol, or string");
  }

  private static String ofCharacter(long event) {
    int character = (int) (event & Chars.MAX);
    if (character != 0 && character != '\n' && event != ('\t' | META.bit)) {
      for (Map.Entry<String, Long> named : KeyParser.NAMED.entrySet()) {
        if (named.getValue() == character) {
          return new Spelling(event, named.getKey()).text();
        }
      }
    }
    if (character < ' ') {
      int letter = Character.toLowerCase(character + Events.CONTROL_DISTANCE);
      return new Spelling(event | CONTROL.bit, Character.toString(letter)).text();
    }
    return new Spelling(event, Character.toString(Chars.toCodePoint(character))).text();
  }
}
