package org.jelisp.catalog;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Declares a catalog's names in an interpreter, on demand: {@code lisp.part(Declarer.class)}. It
 * defines no function and no setter, and takes no value away. Each method tells whether the catalog
 * has the name, and does its work only once.
 */
public final class Declarer {
  private static final String STAND_IN = "catalog--stand-in";

  private final Interpreter lisp;
  private final Set<Symbol> variables = new HashSet<>();
  private final Set<Symbol> groups = new HashSet<>();
  private final Set<String> libraries = new HashSet<>();
  private Catalog catalog = BundledCatalog.REFERENCE;
  private boolean describes = true;

  public Declarer(Interpreter lisp) {
    this.lisp = lisp;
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
    if (variables.contains(variable)) {
      return true;
    }
    VariableEntry entry = catalog.variable(variable.name());
    if (entry == null) {
      return false;
    }
    variables.add(variable);
    String base = entry.aliasOf();
    if (base != null) {
      declareAlias(variable, lisp.intern(base));
    } else if (entry.isBound() && !entry.isConstant()) {
      define(variable, entry);
    }
    Obsolescence obsolete = entry.obsolescence();
    if (obsolete != null) {
      Object mark = Lists.of(symbolOrNil(obsolete.replacement()), NIL, textOrNil(obsolete.since()));
      put(variable, "byte-obsolete-variable", mark);
    }
    for (String alias : entry.aliases()) {
      declareVariable(lisp.intern(alias));
    }
    return true;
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
      put(face, "face-alias", lisp.intern(base));
    } else {
      String spec = entry.spec();
      lisp.call(
          "face-spec-set",
          face,
          read(spec == null ? "((t nil))" : spec),
          lisp.intern("face-defface-spec"));
      describe(face, NameKind.FACE, "face-documentation");
      join(face, entry.groups(), "custom-face");
    }
    Obsolescence obsolete = entry.obsolescence();
    if (obsolete != null) {
      put(face, "obsolete-face", obsolete.since() == null ? T : textOrNil(obsolete.since()));
    }
    return true;
  }

  /** Declares a group and puts it in its parents. Its members join it as they are declared. */
  public boolean declareGroup(Symbol group) {
    GroupEntry entry = catalog.group(group.name());
    if (entry != null && groups.add(group)) {
      if (get(group, "group-documentation") == NIL) {
        put(group, "group-documentation", LispString.of(""));
      }
      describe(group, NameKind.GROUP, "group-documentation");
      join(group, entry.parents(), "custom-group");
    }
    return entry != null;
  }

  /** Declares a type that a library has named, unless there is one of that name. */
  public boolean declareType(Symbol name) {
    String text = catalog.namedType(name.name());
    if (text != null && get(name, "widget-type") == NIL) {
      Object type = read(text);
      put(name, "widget-type", asDefinition(type));
      declareTypesIn(type);
    }
    return text != null;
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
      declareUnlessOwn(lisp.intern(name));
    }
    for (String name : members.faces()) {
      declareFace(lisp.intern(name));
    }
  }

  /** An option that the image cannot have declared owes its declaration to a loaded file. */
  private void declareUnlessOwn(Symbol variable) {
    VariableEntry entry = catalog.variable(variable.name());
    if (get(variable, "standard-value") == NIL
        || (catalog != BundledCatalog.REFERENCE
            && entry != null
            && entry.presence().needsNoLoading())) {
      declareVariable(variable);
    }
  }

  private void declareAlias(Symbol alias, Symbol base) {
    declareUnlessOwn(base);
    if (!alias.has(Symbol.ALIAS | Symbol.LOCAL)
        && !lisp.variables().isAliasOf(base, alias)
        && !lisp.variables().isLetBound(alias)) {
      Object earlier = lisp.variables().findDefault(alias);
      lisp.call("defvaralias", alias, base);
      if (earlier != null) {
        lisp.variables().setDefault(base, earlier);
      }
    }
  }

  private void define(Symbol variable, VariableEntry entry) {
    String known = entry.standardValue();
    Object value = known == null ? StandIns.of(lisp, entry.kind()) : read(known);
    if (!entry.isLexical()) {
      lisp.variables().makeSpecial(variable);
    }
    boolean isOutdated = known != null && !entry.isHook() && hasValueOfReference(variable);
    if (entry.isOption()) {
      declareOption(variable, entry, value);
    }
    if (!variable.has(Symbol.LAZY_VALUE) || isOutdated) {
      initialize(variable, value, known == null, isOutdated);
    }
    if (entry.isBufferLocal()) {
      lisp.call("make-variable-buffer-local", variable);
    }
    if (entry.isPermanent()) {
      put(variable, "permanent-local", T);
    }
    if (entry.isRisky()) {
      put(variable, "risky-local-variable", T);
    }
    if (entry.safePredicate() != null) {
      put(variable, "safe-local-variable", symbolOrNil(entry.safePredicate()));
    }
    describe(variable, NameKind.VARIABLE, "variable-documentation");
  }

  /** The image gives an option the standard value of Emacs 28.2, which others may have changed. */
  private boolean hasValueOfReference(Symbol variable) {
    return catalog != BundledCatalog.REFERENCE
        && get(variable, "saved-value") == NIL
        && get(variable, "theme-value") == NIL
        && get(variable, "standard-value") instanceof Cons standard
        && lisp.variables().findToplevel(variable) != null
        && Equality.equal(lisp.eval(standard.car), lisp.call("default-toplevel-value", variable));
  }

  private void initialize(Symbol variable, Object value, boolean isStandIn, boolean again) {
    if (!again && lisp.variables().findToplevel(variable) != null) {
      return;
    }
    // A value that was saved or themed before the declaration has waited for it.
    if (get(variable, "saved-value") instanceof Cons waiting) {
      lisp.variables().setToplevel(variable, lisp.eval(waiting.car));
      return;
    }
    lisp.variables().setToplevel(variable, value);
    if (isStandIn) {
      put(variable, STAND_IN, T);
    }
  }

  /** Tells whether a variable's first value was an empty one, given for lack of the real one. */
  public boolean hadStandIn(Symbol variable) {
    return get(variable, STAND_IN) != NIL;
  }

  private void declareOption(Symbol option, VariableEntry entry, Object value) {
    if (entry.standardValue() != null || get(option, "standard-value") == NIL) {
      Object copy = lisp.call("copy-tree", value);
      put(option, "standard-value", Lists.of(lisp.call("custom-quote", copy)));
    }
    putType(option, "custom-type", entry.type());
    putType(option, "custom-options", entry.suggestions());
    join(option, entry.groups(), "custom-variable");
  }

  private void putType(Symbol option, String property, @Nullable String text) {
    if (text != null) {
      Object type = read(text);
      put(option, property, type);
      declareTypesIn(type);
    }
  }

  private void declareTypesIn(Object type) {
    if (type instanceof Symbol name && !name.isKeyword() && get(name, "widget-type") == NIL) {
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

  private void join(Symbol member, List<String> parents, String kind) {
    for (String parent : parents) {
      lisp.call("custom-add-to-group", lisp.intern(parent), member, lisp.intern(kind));
    }
  }

  private void describe(Symbol symbol, NameKind kind, String property) {
    if (!describes) {
      return;
    }
    String text = catalog.documentation(kind, symbol.name());
    if (text != null) {
      put(symbol, property, LispString.of(text));
    }
    String tag = catalog.tag(symbol.name());
    if (tag != null) {
      put(symbol, "custom-tag", LispString.of(tag));
    }
  }

  private Object read(String text) {
    return switch (text) {
      case "nil", "t", "boolean", "string", "hook", "integer" -> lisp.intern(text);
      default -> new Reader(lisp.obarray(), text, 0, 0).nextRequired();
    };
  }

  private Object symbolOrNil(@Nullable String name) {
    return name == null ? NIL : lisp.intern(name);
  }

  private static Object textOrNil(@Nullable String text) {
    return text == null ? NIL : LispString.of(text);
  }

  private Object get(Symbol symbol, String property) {
    return lisp.get(symbol, lisp.intern(property));
  }

  private void put(Symbol symbol, String property, Object value) {
    lisp.put(symbol, lisp.intern(property), value);
  }
}
