package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jelisp.check.Checker;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Type;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.Inspection.Skip;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Judge;
import org.jelisp.inspect.TopForm;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/**
 * The options, faces, groups and hooks that some inspected files declare, in the order of loading.
 */
public final class Inventory {
  /**
   * An option as loading has left it.
   *
   * @param expression its type as Lisp data, or null if that could not be computed
   * @param value null if unknown
   */
  record Option(
      Declared.Option declared,
      @Nullable Object expression,
      @Nullable Type type,
      @Nullable Object value,
      Fit fit) {
    Symbol name() {
      return declared.name();
    }
  }

  /** A hook that is a plain variable. */
  record Hook(Symbol name, Object value, String doc) {}

  final Interpreter lisp;
  final Map<Symbol, Option> options = new LinkedHashMap<>();
  final Map<Symbol, Declared.Face> faces = new LinkedHashMap<>();
  final Map<Symbol, Declared.Group> groups = new LinkedHashMap<>();
  final List<Hook> hooks = new ArrayList<>();
  final List<Skip> skipped;
  final Membership membership;

  /** {@code listed} chooses files by their absolute names. */
  public Inventory(Interpreter lisp, Predicate<String> listed) {
    this.lisp = lisp;
    Inspection facts = lisp.part(Inspector.class).inspection();
    Predicate<Declared> wanted = declared -> listed.test(declared.form().file());
    facts.options().stream()
        .filter(wanted)
        .forEach(option -> options.put(option.name(), judge(option)));
    facts.faces().stream().filter(wanted).forEach(face -> faces.putIfAbsent(face.name(), face));
    facts.groups().stream().filter(wanted).forEach(group -> groups.put(group.name(), group));
    facts.forms().stream()
        .map(TopForm::file)
        .distinct()
        .filter(listed)
        .flatMap(file -> facts.definitionsIn(file).stream())
        .distinct()
        .forEach(this::addIfHook);
    this.skipped = facts.skips();
    this.membership = new Membership(lisp, facts);
  }

  public List<Skip> skipped() {
    return skipped;
  }

  /** Returns the options, faces and groups. */
  List<Declared> declarations() {
    List<Declared> all = new ArrayList<>();
    options.values().forEach(option -> all.add(option.declared()));
    all.addAll(faces.values());
    all.addAll(groups.values());
    return all;
  }

  /**
   * Returns documentation with its key references filled in, and its quotes as they were written.
   */
  String readable(String doc) {
    if (!doc.contains("\\")) {
      return doc;
    }
    return lisp.part(Inspector.class)
        .computeOr(
            doc,
            () -> {
              try (var unused =
                  lisp.bind(lisp.intern("text-quoting-style"), lisp.intern("grave"))) {
                return lisp.call("substitute-command-keys", LispString.of(doc)).toString();
              }
            });
  }

  /** Returns a value as {@code prin1} prints it. */
  static String printed(Object value) {
    PrintSettings settings = new PrintSettings();
    // A raw byte has no place in UTF-8.
    settings.escapeNonAscii = true;
    try {
      return Printer.print(value, settings, true).toString();
    } catch (LispSignal tooDeep) {
      return Excerpt.of(value);
    }
  }

  private Option judge(Declared.Option option) {
    Judge judge = lisp.part(Judge.class);
    Object expression = option.unknownKeywords().contains(":type") ? null : judge.typeOf(option);
    Type type = expression == null ? null : judge.compile(option.name(), expression);
    Object value = lisp.variables().findDefault(option.name());
    return new Option(
        option, expression, type, value, value == null ? Fit.UNKNOWN : fit(option, type, value));
  }

  private Fit fit(Declared.Option option, @Nullable Type type, Object value) {
    Fit fit = lisp.part(Judge.class).fit(type, value);
    if (fit == Fit.UNKNOWN && Checker.hasBrokenType(lisp, option)) {
      return Fit.NO;
    }
    return fit == Fit.NO && value == NIL && Judge.dependsOnSession(option) ? Fit.UNKNOWN : fit;
  }

  private void addIfHook(Object definition) {
    if (definition instanceof Symbol name
        && (name.name().endsWith("-hook") || name.name().endsWith("-functions"))
        && !name.name().contains("--")
        && !name.has(Symbol.ALIAS)
        && !options.containsKey(name)) {
      Object value = lisp.variables().findDefault(name);
      if (value != null) {
        hooks.add(
            new Hook(
                name,
                value,
                lisp.get(name, lisp.intern("variable-documentation")) instanceof LispString doc
                    ? doc.toString()
                    : ""));
      }
    }
  }
}
