package org.jelisp.cli;

import org.jelisp.catalog.BundledCatalog;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.PersonalCatalog;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option --emacs-version, for a subcommand to take in with {@code @Mixin}. */
final class EmacsVersionOption {
  @Option(
      names = "--emacs-version",
      paramLabel = "28|30",
      converter = Bundled.class,
      description =
          "Go by the options of this Emacs (default: the one that `jelisp catalog` has read,"
              + " or else 30).")
  @Nullable Catalog chosen;

  /** Returns the chosen catalog. Ask before loading any code, which could change the answer. */
  Catalog catalog(Interpreter lisp) {
    return chosen != null ? chosen : PersonalCatalog.orNewest(lisp);
  }

  static final class Bundled implements CommandLine.ITypeConverter<Catalog> {
    @Override
    public Catalog convert(String version) {
      Catalog catalog = BundledCatalog.of(version);
      if (catalog == null) {
        throw new CommandLine.TypeConversionException(
            "Emacs 28 and 30 are bundled, but not '"
                + version
                + "'. For any other, run `jelisp catalog --emacs PROGRAM` and leave this out.");
      }
      return catalog;
    }
  }
}
