package org.jelisp.ui.pages;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jelisp.custom.faces.Faces;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.ui.pages.Member.Role;

/** Looks up groups, options and faces, and what is declared about them. */
public final class Customizables {
  private final Interpreter lisp;

  public Customizables(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns all that is declared, in the order of the names. */
  public List<Member> all() {
    return lisp.obarray().all().stream()
        .flatMap(symbol -> named(symbol).stream())
        .sorted(Comparator.comparing(member -> member.symbol().name()))
        .toList();
  }

  /** Returns what is declared under a name: it may be a group, an option and a face at once. */
  public List<Member> named(Symbol symbol) {
    List<Member> found = new ArrayList<>();
    if (isGroup(symbol)) {
      found.add(Member.group(symbol));
    }
    if (property(symbol, "standard-value") != NIL || property(symbol, "custom-autoload") != NIL) {
      found.add(new Member(symbol, Role.OPTION));
    }
    if (lisp.part(Faces.class).exists(symbol) && property(symbol, "face-alias") == NIL) {
      found.add(new Member(symbol, Role.FACE));
    }
    return found;
  }

  /** Returns those of the members that are in none of the groups among them. */
  public List<Member> outermost(List<Member> members) {
    Set<Member> inner = new HashSet<>();
    for (Member member : members) {
      if (member.isGroup()) {
        membersOf(member.symbol()).stream()
            .filter(child -> !child.equals(member))
            .forEach(inner::add);
      }
    }
    return members.stream().filter(member -> !inner.contains(member)).toList();
  }

  /** Loads the libraries that a symbol names with {@code :load}. */
  public void load(Symbol symbol) {
    lisp.call("custom-load-symbol", symbol);
  }

  /**
   * Returns what has all the words in its name or tag, and then what needs its documentation too.
   */
  List<Member> search(String query) {
    List<String> words = List.of(query.toLowerCase(Locale.ROOT).strip().split(" +", -1));
    List<Member> byName = new ArrayList<>();
    List<Member> byDoc = new ArrayList<>();
    for (Member member : all()) {
      String name = member.symbol().name() + " " + text(property(member.symbol(), "custom-tag"));
      if (hasAll(name, words)) {
        byName.add(member.symbol().name().equals(query) ? 0 : byName.size(), member);
      } else if (hasAll(name + " " + text(property(member.symbol(), docProperty(member))), words)) {
        byDoc.add(member);
      }
    }
    byName.addAll(byDoc);
    return byName;
  }

  List<Member> membersOf(Symbol group) {
    return Member.listedIn(property(group, "custom-group"));
  }

  List<Member> parentsOf(Member member) {
    return groups().stream().filter(group -> membersOf(group.symbol()).contains(member)).toList();
  }

  List<Member> groups() {
    return lisp.obarray().all().stream()
        .filter(this::isGroup)
        .sorted(Comparator.comparing(Symbol::name))
        .map(Member::group)
        .toList();
  }

  /** Returns the {@code :tag}, or else the name in words. */
  String tag(Member member) {
    lisp.call("require", lisp.intern("custom-menus"));
    return lisp.call("custom-unlispify-tag-name", member.symbol()).toString();
  }

  /** Returns the documentation, or the empty string. */
  String doc(Member member) {
    Symbol name = lisp.intern(docProperty(member));
    try {
      return text(lisp.call("documentation-property", member.symbol(), name)).strip();
    } catch (LispSignal failure) {
      // It names a keymap or a command of the editor, and is better raw than missing.
      return text(lisp.get(member.symbol(), name)).strip();
    }
  }

  Object property(Symbol symbol, String name) {
    return lisp.get(symbol, lisp.intern(name));
  }

  private boolean isGroup(Symbol symbol) {
    return symbol != NIL
        && (property(symbol, "custom-group") != NIL
            || property(symbol, "group-documentation") != NIL);
  }

  private static String docProperty(Member member) {
    return switch (member.role()) {
      case GROUP -> "group-documentation";
      case OPTION -> "variable-documentation";
      case FACE -> "face-documentation";
    };
  }

  private static boolean hasAll(String text, List<String> words) {
    return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  private static String text(Object value) {
    return value instanceof LispString string ? string.toString() : "";
  }
}
