package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The facts that inspecting has gathered, each list in the order of evaluation. */
public final class Inspection {
  /** A form that did not run to its end. The cause is null if no error ended it. */
  public record Skip(TopForm form, String reason, @Nullable LispSignal cause) {}

  /** Text that cannot be read, and with which its file ends. */
  public record SyntaxFault(Place place, String message) {}

  /** A variable that became an alias of another. */
  public record Alias(TopForm form, Symbol alias, Symbol target) {}

  /**
   * An error that the editor does not explain.
   *
   * @param order how many top-level forms had begun
   */
  public record Failure(TopForm form, LispSignal cause, int order) {}

  /** A {@code require} or {@code load} that the catalog did not answer. */
  public record Load(TopForm form, String library, boolean found, int order) {}

  /** The arguments with which a call at some position has changed faces. */
  public record FaceCall(int position, List<Object> arguments) {}

  /** An argument of {@code add-hook} or {@code run-hooks} that is no hook, or no function. */
  public record OddArgument(TopForm form, String function, boolean isHook, Object value) {}

  private final Interpreter lisp;
  private final Guesses guesses = new Guesses();
  private final Map<TopForm, Skip> skips = new LinkedHashMap<>();
  final List<TopForm> forms = new ArrayList<>();
  final List<SyntaxFault> syntaxFaults = new ArrayList<>();
  final Set<String> incompleteFiles = new HashSet<>();
  final List<Declared.Option> declarations = new ArrayList<>();
  final Map<Symbol, Declared.Option> options = new LinkedHashMap<>();
  final List<Declared.Group> groups = new ArrayList<>();
  final Set<Symbol> extendedGroups = new LinkedHashSet<>();
  final List<Declared.Face> faces = new ArrayList<>();
  final List<Alias> aliases = new ArrayList<>();
  final Map<Setting.Key, Setting> settings = new LinkedHashMap<>();
  final List<Failure> failures = new ArrayList<>();
  final List<Load> loads = new ArrayList<>();
  final Map<String, Integer> editorCalls = new HashMap<>();
  final List<FaceCall> faceCalls = new ArrayList<>();
  final List<String> orgFiles = new ArrayList<>();
  int stops;
  final List<OddArgument> oddArguments = new ArrayList<>();
  final Map<Symbol, EarlyHook> earlyHooks = new LinkedHashMap<>();

  Inspection(Interpreter lisp) {
    this.lisp = lisp;
  }

  public List<TopForm> forms() {
    return Collections.unmodifiableList(forms);
  }

  public List<Skip> skips() {
    return List.copyOf(skips.values());
  }

  public List<SyntaxFault> syntaxFaults() {
    return Collections.unmodifiableList(syntaxFaults);
  }

  /** Returns every evaluation of a {@code defcustom}; an option may have several. */
  public List<Declared.Option> declarations() {
    return Collections.unmodifiableList(declarations);
  }

  /** Returns the last declaration of each option. */
  public List<Declared.Option> options() {
    return List.copyOf(options.values());
  }

  /**
   * Returns the last declaration of an option or its alias, or null if no inspected file has one.
   */
  public Declared.@Nullable Option option(Symbol name) {
    return options.get(lisp.variables().base(name));
  }

  public List<Declared.Group> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** Returns the groups to which inspected code may have added members. */
  public Set<Symbol> namedGroups() {
    Set<Symbol> named = new LinkedHashSet<>();
    groups.forEach(group -> named.add(group.name()));
    Stream.of(groups, declarations, faces)
        .flatMap(List::stream)
        .flatMap(member -> member.all(":group").stream())
        .filter(Symbol.class::isInstance)
        .forEach(group -> named.add(Symbol.from(group)));
    named.addAll(extendedGroups);
    return named;
  }

  public List<Declared.Face> faces() {
    return Collections.unmodifiableList(faces);
  }

  public List<Alias> aliases() {
    return Collections.unmodifiableList(aliases);
  }

  /** Returns the last run of each piece of code that has set a global variable. */
  public List<Setting> settings() {
    return List.copyOf(settings.values());
  }

  /** Returns the last run of a setting that is written in the source, or null if it never ran. */
  public @Nullable Setting setting(Setting.Key key) {
    return settings.get(key);
  }

  public Guesses guesses() {
    return guesses;
  }

  public List<Failure> failures() {
    return List.copyOf(failures);
  }

  public List<Load> loads() {
    return List.copyOf(loads);
  }

  /** Returns the editor's functions that were called, with how many forms had begun by then. */
  public Map<String, Integer> editorCalls() {
    return Collections.unmodifiableMap(editorCalls);
  }

  public List<FaceCall> faceCalls() {
    return Collections.unmodifiableList(faceCalls);
  }

  /** Returns the files that {@code org-babel-load-file} was given. */
  public List<String> orgFiles() {
    return List.copyOf(orgFiles);
  }

  /** Returns how often code was stopped for running long, and so left something unchecked. */
  public int stops() {
    return stops;
  }

  public List<OddArgument> oddArguments() {
    return Collections.unmodifiableList(oddArguments);
  }

  public List<EarlyHook> earlyHooks() {
    return List.copyOf(earlyHooks.values());
  }

  /**
   * Tells whether a file may lack definitions: it needs an absent library, or has a syntax error.
   */
  public boolean isIncomplete(String file) {
    return incompleteFiles.contains(file);
  }

  /** Returns the entries of `load-history' for a file that has been loaded to its end. */
  public List<Object> definitionsIn(String file) {
    return Forms.operands(historyOf(file));
  }

  /** Tells whether a file has been loaded to its end. */
  public boolean isLoaded(String file) {
    return historyOf(file) != NIL;
  }

  private Object historyOf(String file) {
    List<Object> history = Forms.properList(lisp.valueOrNil(lisp.intern("load-history")));
    for (Object entry : history == null ? List.of() : history) {
      if (Lists.carSafe(entry) instanceof LispString name && name.toString().equals(file)) {
        return entry;
      }
    }
    return NIL;
  }

  /** Keeps a form's first failure, from which any others follow. */
  void skip(Skip skip) {
    skips.putIfAbsent(skip.form(), skip);
  }

  boolean isSkipped(TopForm form) {
    return skips.containsKey(form);
  }
}
