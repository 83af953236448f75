package org.jelisp.catalog;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/**
 * Declares a catalog's names in an interpreter, on demand: {@code lisp.part(Declarer.class)}. It
 * defines no function and no setter, and takes no value away. Each method tells whether the catalog
 * has the name, and does its work only once.
 */
public final class Declarer {
  private final Interpreter lisp;
  private final SymbolFacts facts;
  private final VariableDeclarer variables;
  private final Set<Symbol> groups = new HashSet<>();
  private final Set<String> libraries = new HashSet<>();
  private Catalog catalog = BundledCatalog.REFERENCE;
  private boolean describes = true;

  public Declarer(Interpreter lisp) {
    this.lisp = lisp;
    this.facts = new SymbolFacts(lisp);
    this.variables = new VariableDeclarer(lisp, this);
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Chooses another catalog than that of scripts. Do so before anything is declared. */
  public void use(Catalog chosen) {
    catalog = chosen;
  }

  /** Spares a run that shows no docstring the reading of them. */
  public void omitDocumentation() {
    describes = false;
  }

  /**
   * Declares a variable with its aliases. The catalog's type and standard value replace any that it
   * has, so leave out the options that the user's files declare. If its value is unknown, it gets
   * an empty one of the right kind.
   */
  public boolean declareVariable(Symbol variable) {
    return variables.declare(variable);
  }

  /** Tells whether a variable's first value was an empty one, given for lack of the real one. */
  public boolean hadStandIn(Symbol variable) {
    return variables.hadStandIn(variable);
  }

  /** Declares a face, unless there is one of that name. */
  public boolean declareFace(Symbol face) {
    FaceEntry entry = catalog.face(face.name());
    if (entry == null || lisp.call("facep", face) != NIL) {
      return entry != null;
    }
    String base = entry.aliasOf();
    if (base != null) {
      declareFace(lisp.intern(base));
      facts.put(face, "face-alias", lisp.intern(base));
    } else {
      String spec = entry.spec();
      lisp.call(
          "face-spec-set",
          face,
          facts.read(spec == null ? "((t nil))" : spec),
          lisp.intern("face-defface-spec"));
      describe(face, NameKind.FACE, "face-documentation");
      facts.join(face, entry.groups(), "custom-face");
    }
    Obsolescence obsolete = entry.obsolescence();
    if (obsolete != null) {
      facts.put(
          face,
          "obsolete-face",
          obsolete.since() == null ? T : SymbolFacts.textOrNil(obsolete.since()));
    }
    return true;
  }

  /** Declares a group and puts it in its parents. Its members join it as they are declared. */
  public boolean declareGroup(Symbol group) {
    GroupEntry entry = catalog.group(group.name());
    if (entry != null && groups.add(group)) {
      if (facts.get(group, "group-documentation") == NIL) {
        facts.put(group, "group-documentation", LispString.of(""));
      }
      describe(group, NameKind.GROUP, "group-documentation");
      facts.join(group, entry.parents(), "custom-group");
    }
    return entry != null;
  }

  /** Declares a type that a library has named, unless there is one of that name. */
  public boolean declareType(Symbol name) {
    String text = catalog.namedType(name.name());
    if (text != null && facts.get(name, "widget-type") == NIL) {
      Object type = facts.read(text);
      facts.put(name, "widget-type", asDefinition(type));
      declareTypesIn(type);
    }
    return text != null;
  }

  void declareTypesIn(Object type) {
    if (type instanceof Symbol name && !name.isKeyword() && facts.get(name, "widget-type") == NIL) {
      declareType(name);
    }
    for (Object rest = type; rest instanceof Cons cell; rest = cell.cdr) {
      declareTypesIn(cell.car);
    }
  }

  /** A definition has no arguments: they go under the keyword :args. */
  private Object asDefinition(Object type) {
    if (!(type instanceof Cons widget)) {
      return Lists.of(type);
    }
    List<Object> parts = new ArrayList<>(List.of(widget.car));
    Object rest = widget.cdr;
    for (;
        Lists.car(rest) instanceof Symbol key && key.isKeyword();
        rest = Lists.cdr(Lists.cdr(rest))) {
      parts.addAll(List.of(key, Lists.nth(1, rest)));
    }
    if (rest != NIL) {
      parts.addAll(List.of(lisp.intern(":args"), rest));
    }
    return Lists.copyOf(parts);
  }

  /**
   * Declares the variables, faces, groups and types of a library, and of all that it loads. What is
   * declared already stays as it is. No feature is provided.
   *
   * @return the libraries that this call took in, each after those that it loads
   */
  public List<LibraryEntry> declareLibrary(String name) {
    List<LibraryEntry> declared = new ArrayList<>();
    declareLibrary(name, declared);
    return declared;
  }

  private void declareLibrary(String name, List<LibraryEntry> declared) {
    LibraryEntry library = catalog.library(name);
    if (library == null || !libraries.add(library.name())) {
      return;
    }
    for (String required : library.requires()) {
      declareLibrary(required, declared);
    }
    declareMembers(catalog.membersOfLibrary(library.name()));
    declared.add(library);
  }

  /** Declares those members of a library or group that are not yet declared. */
  public void declareMembers(Members members) {
    for (String name : members.groups()) {
      declareGroup(lisp.intern(name));
    }
    for (String name : members.types()) {
      declareType(lisp.intern(name));
    }
    for (String name : members.variables()) {
      variables.declareUnlessOwn(lisp.intern(name));
    }
    for (String name : members.faces()) {
      declareFace(lisp.intern(name));
    }
  }

  void describe(Symbol symbol, NameKind kind, String property) {
    if (!describes) {
      return;
    }
    String text = catalog.documentation(kind, symbol.name());
    if (text != null) {
      facts.put(symbol, property, LispString.of(text));
    }
    String tag = catalog.tag(symbol.name());
    if (tag != null) {
      facts.put(symbol, "custom-tag", LispString.of(tag));
    }
  }
}
