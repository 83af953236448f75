package org.jelisp.cli;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.NameKind;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The argument NAME with --face, for a subcommand to take in with {@code @Mixin}. */
final class SettingName {
  @Option(names = "--face", description = "NAME is a face, even if an option has that name too.")
  boolean face;

  @Parameters(index = "0", paramLabel = "NAME", description = "An option or a face.")
  String name = "";

  /** Returns the option or face that a command {@code accepts}, or signals why there is none. */
  Setting find(Interpreter lisp, Predicate<Setting> accepts, boolean inConfiguration) {
    Symbol symbol = lisp.intern(name);
    Setting setting = named(lisp, symbol, accepts);
    if (setting != null) {
      return setting;
    }
    if (!face && isGroup(lisp, symbol)) {
      throw Signals.of("user-error", name + " is a group; ‘jelisp customize’ shows its options");
    } else if (!face && lisp.call("special-variable-p", symbol) != NIL) {
      throw Signals.of("user-error", name + " is a plain variable, not an option of ‘defcustom’");
    }
    String hint = hint(nearName(lisp, accepts), inConfiguration);
    throw Signals.of("user-error", "Unknown " + (face ? "face " : "option ") + name + hint);
  }

  /** Returns what follows an unknown name in its message. */
  static String hint(@Nullable String near, boolean inConfiguration) {
    return near != null
        ? "; did you mean " + near + "?"
        : inConfiguration
            ? "; neither Emacs nor an installed package declares it"
            : "; name the file that declares it with -l, or add --init";
  }

  private @Nullable Setting named(Interpreter lisp, Symbol symbol, Predicate<Setting> accepts) {
    return (face ? Stream.of(SettingKind.FACE) : Stream.of(SettingKind.values()))
        .map(kind -> Setting.of(lisp, kind, symbol))
        .filter(accepts)
        .findFirst()
        .orElse(null);
  }

  private static boolean isGroup(Interpreter lisp, Symbol symbol) {
    return lisp.get(symbol, lisp.intern("custom-group")) != NIL
        || lisp.part(Declarer.class).catalog().group(symbol.name()) != null
        || lisp.part(NameIndex.class).first(symbol.name(), NameRole.GROUP) != null;
  }

  private @Nullable String nearName(Interpreter lisp, Predicate<Setting> accepts) {
    Catalog catalog = lisp.part(Declarer.class).catalog();
    NameIndex index = lisp.part(NameIndex.class);
    List<String> candidates = new ArrayList<>();
    Stream.ofNullable(NearNames.symbol(lisp, name, other -> named(lisp, other, accepts) != null))
        .forEach(candidates::add);
    for (NameRole role : face ? List.of(NameRole.FACE) : List.of(NameRole.OPTION, NameRole.FACE)) {
      index.all(role).forEach(declaration -> candidates.add(declaration.name()));
      candidates.addAll(
          catalog.namesResembling(
              role == NameRole.FACE ? NameKind.FACE : NameKind.VARIABLE, name, 2));
    }
    return NearNames.among(name, candidates);
  }
}
