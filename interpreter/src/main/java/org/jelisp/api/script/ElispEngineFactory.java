package org.jelisp.api.script;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jelisp.api.Elisp;
import org.jelisp.api.ElispBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Makes the script engines named "elisp", which are {@link javax.script.Invocable} too. Each has an
 * interpreter of its own and follows the thread rule of {@link Elisp}.
 */
public final class ElispEngineFactory implements ScriptEngineFactory {
  private static final String NAME = "elisp";

  private final Consumer<ElispBuilder> setup;

  /** Makes engines with no limits and no grants; this is what a script engine manager finds. */
  public ElispEngineFactory() {
    this(builder -> {});
  }

  /**
   * Makes engines that {@code setup} configures. Their input and output follow the script context.
   */
  public ElispEngineFactory(Consumer<ElispBuilder> setup) {
    this.setup = Objects.requireNonNull(setup);
  }

  @Override
  public ScriptEngine getScriptEngine() {
    ElispBuilder builder = Elisp.builder();
    setup.accept(builder);
    return new ElispEngine(this, builder);
  }

  @Override
  public String getEngineName() {
    return "jelisp";
  }

  @Override
  public String getEngineVersion() {
    ModuleDescriptor module = getClass().getModule().getDescriptor();
    String version =
        module != null
            ? module.rawVersion().orElse(null)
            : getClass().getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(unpackaged)");
  }

  @Override
  public String getLanguageName() {
    return "Emacs Lisp";
  }

  @Override
  public String getLanguageVersion() {
    return "28.2";
  }

  @Override
  public List<String> getNames() {
    return List.of(NAME, "emacs-lisp", "jelisp");
  }

  @Override
  public List<String> getExtensions() {
    return List.of("el");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-emacs-lisp", "application/emacs-lisp");
  }

  /**
   * Returns a standard parameter. THREADING is null, since an engine serves one thread at a time.
   */
  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.NAME -> NAME;
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  /** Returns a call with the object as first argument, which is how Lisp's methods take it. */
  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return Stream.concat(Stream.of(method, object), Stream.of(arguments))
        .collect(Collectors.joining(" ", "(", ")"));
  }

  @Override
  public String getOutputStatement(String text) {
    return "(princ \"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
  }

  @Override
  public String getProgram(String... statements) {
    return String.join("\n", statements);
  }
}
