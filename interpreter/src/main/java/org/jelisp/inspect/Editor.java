package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.builtins.load.Features;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.Entry;
import org.jelisp.catalog.FaceEntry;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.catalog.LibraryEntry;
import org.jelisp.catalog.Presence;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/**
 * Gives inspected code the names of an Emacs, as its catalog has them, at the time when that Emacs
 * would have them.
 */
public final class Editor {
  /** Activating any package loads these, so configurations use them without asking. */
  private static final Set<String> NEARLY_ALWAYS_LOADED =
      Set.of("cl-lib", "cl-macs", "cl-seq", "cl-extra", "subr-x");

  private final Interpreter lisp;
  private final Inspection facts;
  private final Declarer declarer;
  private final Set<Object> met = new HashSet<>();
  private final Set<String> loaded = new HashSet<>();
  private final Set<String> autoloaded = new HashSet<>();
  private final StandIns standIns;

  /** The functions that were met before their libraries were loaded. */
  private final List<FunctionEntry> waiting = new ArrayList<>();

  /** The variables that are void because their values needed the editor. */
  private final Set<Object> unset = new HashSet<>();

  private Object features;

  Editor(Interpreter lisp, Inspection facts) {
    this.features = lisp.valueOrNil(lisp.intern("features"));
    this.lisp = lisp;
    this.facts = facts;
    this.standIns = new StandIns(lisp, facts, this);
    this.declarer = lisp.part(Declarer.class);
  }

  public Catalog catalog() {
    return declarer.catalog();
  }

  /** Has inspected code see the version of the catalog's Emacs. */
  void takeVersion() {
    String[] numbers = catalog().version().split("\\.", -1);
    lisp.variables().setDefault(lisp.intern("emacs-version"), LispString.of(catalog().version()));
    lisp.variables().setDefault(lisp.intern("emacs-major-version"), Long.valueOf(numbers[0]));
    lisp.variables().setDefault(lisp.intern("emacs-minor-version"), Long.valueOf(numbers[1]));
  }

  /** Brings in the names that stand in some code, as far as Emacs would have them by now. */
  public void meet(Object code) {
    followFeatures();
    for (Object symbol : Forms.all(code, part -> part instanceof Symbol && met.add(part))) {
      bringIn((Symbol) symbol);
    }
    if (Forms.head(code).equals("cl-defmethod")
        && Forms.operand(code, 0) instanceof Symbol generic
        && standsIn(generic)) {
      // The method makes the generic function that the stand-in stood for.
      generic.setFunction(NIL);
    }
  }

  /** A bundled library has only some of the names that Emacs's has, and any call may load it. */
  void followFeatures() {
    Object known = features;
    features = lisp.valueOrNil(lisp.intern("features"));
    for (Object rest = features; rest != known && rest instanceof Cons cell; rest = cell.cdr) {
      if (cell.car instanceof Symbol feature && lisp.library().contains(feature.name())) {
        load(feature.name());
      }
    }
  }

  private void bringIn(Symbol symbol) {
    if (symbol.isShared() || symbol.isKeyword()) {
      return;
    }
    VariableEntry variable = catalog().variable(symbol.name());
    if (variable != null && facts.option(symbol) == null) {
      boolean lacksValue =
          lisp.variables().findDefault(symbol) == null
              || declarer.hadStandIn(symbol)
              || loaded.contains(variable.library());
      if (lacksValue
          && variable.standardValue() == null
          && variable.aliasOf() == null
          && !variable.isKeymap()) {
        facts.guesses().noteStandIn(symbol);
      }
      if (isPresent(variable)) {
        declarer.declareVariable(symbol);
      }
    }
    FaceEntry face = catalog().face(symbol.name());
    if (face != null && isPresent(face)) {
      declarer.declareFace(symbol);
    }
    LibraryEntry library = catalog().library(symbol.name());
    if (library != null
        && library.presence() == Presence.START
        && library.provides().contains(symbol.name())) {
      provide(symbol.name());
    }
    FunctionEntry function =
        symbol.functionCell() == NIL ? catalog().function(symbol.name()) : null;
    if (function != null
        && !isPresent(function)
        && NEARLY_ALWAYS_LOADED.contains(String.valueOf(function.library()))) {
      lisp.part(Features.class)
          .require(lisp.intern(String.valueOf(function.library())), null, true);
      followFeatures();
    }
    if (function != null && function.isDefined() && !define(function)) {
      waiting.add(function);
    }
  }

  /** Tells whether Emacs would have a name by now. */
  public boolean isPresent(Entry entry) {
    return entry.presence().needsNoLoading()
        || isLoaded(entry)
        || (entry instanceof FunctionEntry && autoloaded.contains(entry.name()));
  }

  private boolean isLoaded(Entry entry) {
    return entry.presence() == Presence.START || loaded.contains(entry.library());
  }

  /** Tells whether one of Emacs's own variables has had its declaration run. */
  boolean hasDeclared(Symbol variable) {
    VariableEntry entry = catalog().variable(variable.name());
    return entry != null && (isLoaded(entry) || entry.presence() == Presence.OTHER_BUILDS);
  }

  /** Declares the names of one of Emacs's libraries, and tells whether there is such a library. */
  public boolean load(String name) {
    LibraryEntry library = catalog().library(name);
    if (library == null) {
      return false;
    }
    List<LibraryEntry> taken = declarer.declareLibrary(library.name());
    loaded.add(library.name());
    for (LibraryEntry each : taken) {
      loaded.add(each.name());
      autoloaded.addAll(each.autoloads());
    }
    List<FunctionEntry> functions = List.copyOf(waiting);
    waiting.clear();
    functions.stream().filter(function -> !define(function)).forEach(waiting::add);
    taken.forEach(each -> each.provides().forEach(this::provide));
    return true;
  }

  /** A bundled library provides its own feature, once something needs it. */
  private void provide(String feature) {
    Symbol symbol = lisp.intern(feature);
    if (!lisp.library().contains(feature) && lisp.call("featurep", symbol) == NIL) {
      lisp.call("provide", symbol);
    }
  }

  /** Customize loads the library of an autoloaded option before it sets it. */
  void prepareToCustomize(Symbol option) {
    meet(option);
    VariableEntry entry = catalog().variable(option.name());
    if (entry != null && entry.loadsWhenSet()) {
      loadLibraryOf(entry);
    }
  }

  void loadLibraryOf(Entry entry) {
    String library = entry.library();
    if (library != null && !isLoaded(entry)) {
      load(library);
    }
  }

  /** Defines a function if Emacs would have it by now, and tells whether it would. */
  private boolean define(FunctionEntry function) {
    if (!isPresent(function)) {
      return false;
    }
    Symbol name = lisp.intern(function.name());
    String library = function.library();
    if (name.functionCell() == NIL
        && library != null
        && isLoaded(function)
        && lisp.library().contains(library)) {
      lisp.part(Features.class).require(lisp.intern(library), null, true);
    }
    if (name.functionCell() == NIL) {
      standIns.define(name, function);
    }
    return true;
  }

  public boolean standsIn(Symbol function) {
    return standIns.standsIn(function);
  }

  /** Notes that a failure has left a variable without the value that it was to get. */
  void noteUnset(Symbol variable, LispSignal failure) {
    if (explains(failure) || failure.name().equals("not-permitted")) {
      noteUnset(variable);
    }
  }

  void noteUnset(Symbol variable) {
    unset.add(variable);
  }

  /** Tells whether a failure comes only of jelisp lacking what this Emacs has. */
  public boolean explains(LispSignal failure) {
    if (!(Lists.carSafe(failure.error(lisp.obarray()).cdr) instanceof Symbol name)) {
      return false;
    }
    followFeatures();
    Entry entry;
    if (failure.name().equals("void-function")) {
      FunctionEntry function = catalog().function(name.name());
      entry = function != null && function.isDefined() ? function : null;
    } else if (failure.name().equals("void-variable")) {
      if (unset.contains(name) || OrgBlocks.isReference(name)) {
        return true;
      }
      entry = catalog().variable(name.name());
    } else {
      return false;
    }
    return entry == null ? Catalog.isSystemSpecific(name.name()) : isPresent(entry);
  }
}
