package org.jelisp.ui.pages;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jelisp.custom.faces.Faces;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.ui.pages.Member.Role;

/** Looks up groups, options and faces, and what is declared about them. */
public final class Customizables {
  private final Interpreter lisp;
  private final Reserve reserve;

  public Customizables(Interpreter lisp, Reserve reserve) {
    this.lisp = lisp;
    this.reserve = reserve;
  }

  /** Returns all that is declared or in reserve. */
  public Set<Member> all() {
    Set<Member> all = new HashSet<>(reserve.settings());
    all.addAll(reserve.groups());
    lisp.obarray().all().forEach(symbol -> all.addAll(declaredAs(symbol)));
    return all;
  }

  /** Returns what goes by a name: it may be a group, an option and a face at once. */
  public List<Member> named(Symbol symbol) {
    List<Member> declared = declaredAs(symbol);
    return Stream.of(Role.values())
        .map(role -> new Member(symbol, role))
        .filter(member -> declared.contains(member) || reserve.has(member))
        .toList();
  }

  private List<Member> declaredAs(Symbol symbol) {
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

  /**
   * Brings in all that the page of a member shows, with the libraries that its {@code :load} names.
   */
  public void load(Member member) {
    reserve.declare(member);
    if (member.isGroup()) {
      reserve.declareMembers(member.symbol());
    }
    lisp.call("custom-load-symbol", member.symbol());
  }

  boolean mayHaveMembers(Member group) {
    return property(group.symbol(), "custom-group") != NIL
        || property(group.symbol(), "custom-loads") != NIL
        || reserve.has(group);
  }

  List<Member> membersOf(Symbol group) {
    return Member.listedIn(property(group, "custom-group"));
  }

  List<Member> parentsOf(Member member) {
    return groups().stream().filter(group -> isIn(group, member)).toList();
  }

  private boolean isIn(Member group, Member member) {
    Object entries = property(group.symbol(), "custom-group");
    return Lists.assq(member.symbol(), entries) != NIL && Member.listedIn(entries).contains(member);
  }

  List<Member> groups() {
    return Stream.concat(
            reserve.groups().stream(),
            lisp.obarray().all().stream().filter(this::isGroup).map(Member::group))
        .distinct()
        .sorted(Comparator.comparing(group -> group.symbol().name()))
        .toList();
  }

  /** Returns the {@code :tag}, or else the name in words. */
  String tag(Member member) {
    reserve.declare(member);
    lisp.call("require", lisp.intern("custom-menus"));
    return lisp.call("custom-unlispify-tag-name", member.symbol()).toString();
  }

  /** Returns the {@code :tag} or else the name, declaring nothing and running no code. */
  String plainTag(Member member) {
    return property(member.symbol(), "custom-tag") instanceof LispString tag
        ? tag.toString()
        : member.symbol().name();
  }

  /** Returns the documentation as it is written, on the same terms. */
  String plainDoc(Member member) {
    String declared = text(property(member.symbol(), docProperty(member)));
    return declared.isEmpty() ? reserve.documentation(member) : declared;
  }

  /** Returns the documentation, or the empty string. */
  String doc(Member member) {
    reserve.declare(member);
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

  private static String text(Object value) {
    return value instanceof LispString string ? string.toString() : "";
  }
}
