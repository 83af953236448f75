package org.jelisp.check.settings;

import static org.jelisp.data.Symbol.NIL;

import java.util.Objects;
import java.util.Set;
import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.check.Evidence;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.types.Type;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.EmacsSources;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jelisp.inspect.startup.PackageLoader;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/**
 * An option as the checked code finds it: declared by a file or a package, or else by Emacs.
 *
 * @param type its type as written, or nil if it has none
 * @param compiled null if the type is too faulty to judge by
 * @param standard null if it is unknown
 */
public record KnownOption(
    Symbol name,
    Object type,
    @Nullable Type compiled,
    @Nullable Object standard,
    Declared.@Nullable Option declared,
    @Nullable VariableEntry entry) {
  private static final Set<String> PLAIN_SETTERS =
      Set.of("nil", "set", "set-default", "set-default-toplevel-value", "custom-set-default");

  /** Returns null for a variable that is no option, or that nothing declares. */
  static @Nullable KnownOption named(Evidence evidence, Symbol variable) {
    Interpreter lisp = evidence.lisp;
    if (evidence.facts.option(variable) == null) {
      lisp.part(Inspector.class).computeOr(false, () -> declare(evidence, variable));
    }
    Symbol name = lisp.variables().base(variable);
    Declared.Option declared = evidence.facts.option(name);
    VariableEntry entry = declared == null ? evidence.catalog.variable(name.name()) : null;
    if (declared == null && (entry == null || !entry.isOption())) {
      return null;
    }
    Object type = evidence.judge.typeOf(name);
    boolean usable = type != NIL && (declared == null || !evidence.hasFaultyType(declared));
    String text = entry == null ? null : entry.standardValue();
    Object standard =
        declared != null
            ? declared.standard()
            : text == null ? null : new Reader(lisp.obarray(), text, 0, 0).nextRequired();
    return new KnownOption(
        name, type, usable ? evidence.judge.compile(name, type) : null, standard, declared, entry);
  }

  /** A package on the load path comes before Emacs's own library of that name. */
  private static boolean declare(Evidence evidence, Symbol variable) {
    PackageLoader packages = evidence.lisp.part(PackageLoader.class);
    Occurrence declaration = packages.declarationOf(variable.name(), SettingKind.OPTION);
    if (declaration != null
        && !evidence.lisp.part(EmacsSources.class).givesWay(declaration.file())
        && !evidence.isChecked(declaration.file())
        && (declaration.role() != NameRole.VARIABLE || !variable.has(Symbol.SPECIAL))) {
      packages.declare(variable, SettingKind.OPTION);
    }
    return evidence.facts.option(variable) != null
        || evidence.lisp.part(Declarer.class).declareVariable(variable);
  }

  boolean isEmacsOwn() {
    return entry != null;
  }

  boolean isGlobalMode() {
    return declared != null
        ? declared.last(":set") instanceof Symbol setter
            && setter.name().equals("custom-set-minor-mode")
        : entry != null && entry.isGlobalMode();
  }

  boolean hasSetter() {
    if (declared == null) {
      return entry != null && entry.hasSetter();
    }
    Object setter = declared.last(":set");
    return setter != null
        && !(setter instanceof Symbol plain && PLAIN_SETTERS.contains(plain.name()));
  }

  /** Returns the name of the library that declares it. */
  String library() {
    return declared != null
        ? Library.nameOf(declared.form().file())
        : Objects.requireNonNullElse(Objects.requireNonNull(entry).library(), "");
  }

  boolean isStandard(Object value) {
    return standard != null && Equality.equal(standard, value);
  }
}
