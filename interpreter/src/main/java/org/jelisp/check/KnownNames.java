package org.jelisp.check;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelisp.catalog.BundledCatalog;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.catalog.NameKind;
import org.jelisp.catalog.Obsolescence;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.EmacsSources;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings.Trait;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Which names mean something: to Emacs, to the packages on the load path, or to the files. */
public final class KnownNames {
  private static final Pattern DEFINING =
      Pattern.compile(
          "(cl-)?def(?!ine-key|ault-).*|make-(local-variable|variable-buffer-local)|autoload|fset");

  private final Evidence evidence;
  private final Interpreter lisp;
  private final Catalog catalog;
  public final NameIndex index;
  private final Map<Symbol, List<Call>> definitions = new HashMap<>();

  /** The packages that are asked for in vain, by the prefix that their names would have. */
  private final Map<String, String> absentPackages = new HashMap<>();

  private final Map<Object, Integer> uses = new HashMap<>();
  private @Nullable List<String> packageVariables;
  private @Nullable List<String> ownAndPackageFunctions;

  KnownNames(Evidence evidence) {
    this.evidence = evidence;
    this.lisp = evidence.lisp;
    this.catalog = evidence.catalog;
    this.index = lisp.part(NameIndex.class);
    index.update();
    for (Call call : evidence.survey().calls()) {
      // use-package autoloads whatever it hooks or binds, be that Emacs's or the user's own.
      boolean implied = call.head().equals("autoload") && call.around().has(Trait.GENERATED);
      if (!implied
          && DEFINING.matcher(call.head()).matches()
          && Forms.unquote(call.operand(0)) instanceof Symbol name) {
        definitions.computeIfAbsent(name, each -> new ArrayList<>()).add(call);
      }
    }
    for (Call call :
        evidence
            .survey()
            .callsOf("use-package", "require", "with-eval-after-load", "eval-after-load", "leaf")) {
      String name = Printer.princ(Forms.unquote(call.operand(0)));
      if (index.library(name) == null
          && catalog.library(name) == null
          && !lisp.library().contains(name)) {
        absentPackages.putIfAbsent(name.replaceFirst("-(mode|themes?)$", ""), name);
      }
    }
  }

  /** Tells whether the checked files have a definition of the name, whether or not it ran. */
  public boolean isOwn(Symbol name) {
    return definitions.containsKey(name);
  }

  public List<Call> definitionsOf(Symbol name) {
    return definitions.getOrDefault(name, List.of());
  }

  /** Returns Emacs's function of this name, unless the files or a package have their own. */
  public @Nullable FunctionEntry emacsFunction(Symbol name) {
    FunctionEntry entry = isOwn(name) ? null : catalog.function(name.name());
    Occurrence packaged =
        entry == null
            ? null
            : index.first(name.name(), NameRole.FUNCTION, NameRole.MACRO, NameRole.MODE);
    return packaged == null || evidence.lisp.part(EmacsSources.class).givesWay(packaged.file())
        ? entry
        : null;
  }

  public boolean isVariable(Symbol name) {
    return name.has(Symbol.SPECIAL)
        || isOwn(name)
        || catalog.variable(name.name()) != null
        || index.first(
                name.name(),
                NameRole.OPTION,
                NameRole.VARIABLE,
                NameRole.VARIABLE_ALIAS,
                NameRole.OTHER)
            != null;
  }

  public boolean isFunction(Symbol name) {
    return name.functionCell() != NIL || isFunctionOfLibrary(name);
  }

  private boolean isFunctionOfLibrary(Symbol name) {
    return catalog.function(name.name()) != null
        || index.first(name.name(), NameRole.FUNCTION, NameRole.MACRO, NameRole.MODE) != null;
  }

  /** Does as {@link #isFunction}, but takes no autoload's word for it. */
  public boolean isDefinedByLibrary(Symbol name) {
    return isFunctionOfLibrary(name)
        || index.first(name.name(), NameRole.OTHER, NameRole.AUTOLOADED) != null
        || (name.functionCell() != NIL && !lisp.calls().isAutoload(name.functionCell()));
  }

  /** Tells whether a later Emacs, another system or a missing package may have the name. */
  public boolean mayExistElsewhere(String name) {
    return BundledCatalog.NEWEST.variable(name) != null
        || BundledCatalog.NEWEST.function(name) != null
        || Catalog.isSystemSpecific(name)
        || absentPackageOf(name) != null;
  }

  /** Returns a package that the files ask for in vain, and from which the name looks to be. */
  public @Nullable String absentPackageOf(String name) {
    String prefix = name.startsWith("global-") ? name.substring("global-".length()) : name;
    while (!absentPackages.containsKey(prefix) && prefix.contains("-")) {
      prefix = prefix.substring(0, prefix.lastIndexOf('-'));
    }
    return absentPackages.get(prefix);
  }

  /** Returns how often a symbol stands in the checked files. */
  public int occurrences(Symbol name) {
    if (uses.isEmpty()) {
      evidence.facts.forms().stream()
          .filter(form -> evidence.isChecked(form.file()))
          .collect(Collectors.toMap(TopForm::position, TopForm::code, (first, again) -> first))
          .values()
          .forEach(
              code ->
                  Forms.all(code, Symbol.class::isInstance)
                      .forEach(symbol -> uses.merge(symbol, 1, Integer::sum)));
    }
    return uses.getOrDefault(name, 0);
  }

  /** Returns the options and hooks of which an unknown name may be a slip. */
  public List<String> settingsNear(String name) {
    if (name.endsWith("-mode-hook") && isFunction(lisp.intern(name.replaceFirst("-hook$", "")))) {
      // A mode runs its hook whether or not that is declared.
      return List.of();
    }
    List<String> candidates = new ArrayList<>(packageVariables());
    for (String near : catalog.namesResembling(NameKind.VARIABLE, name, 1)) {
      VariableEntry entry = catalog.variable(near);
      if (entry != null && entry.obsolescence() == null && !near.contains("--")) {
        candidates.add(near);
      }
    }
    return mayExistElsewhere(name) ? List.of() : Slips.amongGlobalNames(name, candidates);
  }

  public List<String> functionsNear(String name) {
    if (ownAndPackageFunctions == null) {
      ownAndPackageFunctions =
          Stream.concat(
                  index.all(NameRole.MODE).stream().map(Occurrence::name),
                  evidence.survey().callsOf("defun", "defmacro").stream()
                      .map(call -> Printer.princ(call.operand(0))))
              .toList();
    }
    List<String> candidates = new ArrayList<>(catalog.namesResembling(NameKind.FUNCTION, name, 1));
    candidates.addAll(ownAndPackageFunctions);
    return mayExistElsewhere(name) ? List.of() : Slips.amongGlobalNames(name, candidates);
  }

  public List<String> facesNear(String name) {
    boolean known =
        catalog.face(name) != null
            || BundledCatalog.NEWEST.face(name) != null
            || index.first(name, NameRole.FACE, NameRole.FACE_ALIAS) != null
            || evidence.facts.faces().stream().anyMatch(face -> face.name().name().equals(name));
    if (known || isOwn(lisp.intern(name)) || mayExistElsewhere(name)) {
      return List.of();
    }
    List<String> candidates = new ArrayList<>(catalog.namesResembling(NameKind.FACE, name, 1));
    index.all(NameRole.FACE).forEach(face -> candidates.add(face.name()));
    return Slips.amongGlobalNames(name, candidates);
  }

  /** Returns what Emacs 28 said of an obsolete variable that the chosen Emacs has dropped. */
  public @Nullable Obsolescence droppedVariable(Symbol name) {
    VariableEntry old = isVariable(name) ? null : BundledCatalog.REFERENCE.variable(name.name());
    return old == null || mayExistElsewhere(name.name()) ? null : old.obsolescence();
  }

  /** Does as {@link #droppedVariable}, for a function. */
  public @Nullable Obsolescence droppedFunction(Symbol name) {
    FunctionEntry old = isFunction(name) ? null : BundledCatalog.REFERENCE.function(name.name());
    return old == null || mayExistElsewhere(name.name()) ? null : old.obsolescence();
  }

  private List<String> packageVariables() {
    if (packageVariables == null) {
      packageVariables =
          Stream.of(
                  evidence.facts.options().stream().map(option -> option.name().name()),
                  index.all(NameRole.OPTION).stream().map(Occurrence::name),
                  index.all(NameRole.VARIABLE).stream()
                      .map(Occurrence::name)
                      .filter(name -> name.endsWith("-hook")))
              .flatMap(names -> names)
              .distinct()
              .toList();
    }
    return packageVariables;
  }
}
