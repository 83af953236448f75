package org.jelisp.catalog;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashSet;
import java.util.Set;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** What a script gets of the editor's libraries: their variables and faces, and no functions. */
public final class EditorLibraries {
  private final Interpreter lisp;
  private final Declarer declarer;
  private final Set<String> started = new HashSet<>();

  public EditorLibraries(Interpreter lisp) {
    this.lisp = lisp;
    this.declarer = lisp.part(Declarer.class);
  }

  /** Return t if Emacs has a library, or a feature, with this NAME. */
  @Primitive("catalog--library-p")
  boolean isLibrary(String name) {
    return declarer.catalog().library(name) != null;
  }

  /** Return t if Emacs has loaded the library NAME when it starts. */
  @Primitive("catalog--preloaded-p")
  boolean isPreloaded(String name) {
    LibraryEntry library = declarer.catalog().library(name);
    return library != null && library.name().equals(name) && library.presence() == Presence.START;
  }

  /** Return the name of the library in which Emacs defines the function NAME, or nil. */
  @Primitive("catalog--library-of-function")
  @Nullable String libraryOf(String name) {
    FunctionEntry function = declarer.catalog().function(name);
    return function == null || !function.isDefined() ? null : function.library();
  }

  /** Do what stands for loading Emacs's library NAME, and provide its features. */
  @Primitive("catalog--stand-in-for")
  void standIn(String name) {
    LibraryEntry library = declarer.catalog().library(name);
    if (library == null) {
      return;
    }
    if (started.add(library.name())) {
      for (String required : library.requires()) {
        load(required);
      }
      declare(library.name());
      lisp.call("editor--define-registering-macros", lisp.intern(library.name()));
    }
    for (String feature : library.provides()) {
      if (!feature.equals(name)) {
        lisp.call("provide", lisp.intern(feature));
      }
    }
    lisp.call("provide", lisp.intern(name));
  }

  /** Packages count on what a library loads, and some of that is really here. */
  private void load(String required) {
    LibraryEntry library = declarer.catalog().library(required);
    if (library != null
        && library.provides().contains(required)
        && !started.contains(library.name())) {
      lisp.call("require", lisp.intern(required));
    } else if (library != null) {
      declare(library.name());
    }
  }

  /** Declare those variables, faces, groups and types of Emacs's library NAME that are missing. */
  @Primitive("catalog--declare-library")
  void declare(String name) {
    Members members = declarer.catalog().membersOfLibrary(name);
    for (String group : members.groups()) {
      declarer.declareGroup(lisp.intern(group));
    }
    for (String type : members.types()) {
      declarer.declareType(lisp.intern(type));
    }
    for (String variable : members.variables()) {
      declareVariable(lisp.intern(variable));
    }
    for (String face : members.faces()) {
      declarer.declareFace(lisp.intern(face));
    }
  }

  /** Declares a variable unless something defines it. A hook loses the absent functions. */
  void declareVariable(Symbol variable) {
    boolean wasVoid = lisp.variables().findDefault(variable) == null;
    if (!wasVoid && variable.has(Symbol.SPECIAL)) {
      return;
    }
    declarer.declareVariable(variable);
    VariableEntry entry = declarer.catalog().variable(variable.name());
    Object value = lisp.variables().findDefault(variable);
    if (wasVoid && value != null && value != NIL && entry != null && entry.isHook()) {
      Object present = withoutAbsentFunctions(value);
      lisp.variables().setDefault(variable, present);
      if (entry.isOption()) {
        Object standard = lisp.call("custom-quote", lisp.call("copy-sequence", present));
        lisp.put(variable, lisp.intern("standard-value"), Lists.of(standard));
      }
    }
  }

  private Object withoutAbsentFunctions(Object hook) {
    ListBuilder present = new ListBuilder();
    for (Object member : Lists.isList(hook) ? Lists.toArray(hook) : new Object[] {hook}) {
      if (!(member instanceof Symbol name) || lisp.isFunction(name) || name == Symbol.T) {
        present.add(member);
      }
    }
    return present.build();
  }
}
