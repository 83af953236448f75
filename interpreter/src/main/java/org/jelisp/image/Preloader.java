package org.jelisp.image;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jelisp.eval.TopLevel;

/** Evaluates the expanded preloaded files in a clean interpreter. */
final class Preloader extends ImageLibrary {
  private final Map<String, byte[]> images;
  private final BuildErrors problems;
  private final Set<String> started = new HashSet<>();
  private final Map<Symbol, String> definingFiles = new HashMap<>();

  Preloader(Interpreter lisp, Map<String, byte[]> images, BuildErrors problems) {
    super(lisp);
    this.images = images;
    this.problems = problems;
    lisp.setLibrary(this);
  }

  /** Takes the interpreter that has loaded the libraries too. */
  Interpreter preload(Interpreter whole) {
    List<String> preloaded = names().stream().filter(SourceCompiler::isPreloaded).toList();
    preloaded.forEach(this::defineEarly);
    load(SourceCompiler.BOOT);
    preloaded.stream().filter(name -> !name.equals(SourceCompiler.AUTOLOADS)).forEach(this::load);
    load(SourceCompiler.AUTOLOADS);
    problems.attempt(
        lisp,
        "the catalog",
        () -> lisp.call("catalog--declare-start", variablesOfLibraries(whole)));

    Symbol features = lisp.intern("features");
    List<Object> provided = Lists.elements(lisp.valueOrNil(features));
    lisp.set(
        features,
        Lists.copyOf(
            provided.stream()
                .filter(name -> !SourceCompiler.isPreloaded(name.toString()))
                .toList()));
    lisp.set(
        lisp.intern(Interpreters.LIBRARY_NAMES),
        Lists.copyOf(
            names().stream()
                .filter(name -> !SourceCompiler.isPreloaded(name))
                .map(lisp::intern)
                .toList()));
    return lisp;
  }

  /** A library could not give these their values if they had one before it was loaded. */
  private Object variablesOfLibraries(Interpreter whole) {
    Symbol docstring = whole.intern("variable-documentation");
    return Lists.copyOf(
        whole.obarray().all().stream()
            .filter(symbol -> whole.get(symbol, docstring) != NIL)
            .map(symbol -> lisp.intern(symbol.name()))
            .filter(symbol -> symbol.valueCell() == null)
            .toList());
  }

  private void defineEarly(String name) {
    Image image = new Image(lisp, bytesOf(name));
    TopLevel topLevel = new TopLevel(lisp, T);
    for (int i = 1; i < image.size(Format.FORM_TABLE); i += 2) {
      Object form = image.objectAt(image.entry(Format.FORM_TABLE, i));
      Symbol defined = Definitions.functionDefinedBy(form);
      if (defined != null) {
        String other =
            defined.function() instanceof Subr ? "Java" : definingFiles.put(defined, name);
        if (other != null) {
          problems.add("The function " + defined + " is in both " + other + " and " + name);
        }
      }
      if (Definitions.standsAlone(form) || Definitions.declaresSpecial(form)) {
        evaluate(name, topLevel, form);
      }
    }
  }

  @Override
  public boolean contains(String name) {
    return images.containsKey(name);
  }

  @Override
  public List<String> names() {
    return List.copyOf(images.keySet());
  }

  @Override
  public void load(String name) {
    if (started.add(name)) {
      super.load(name);
      // A file's last group must not adopt the options of other files, or of the user.
      lisp.set(lisp.intern("custom-current-group-alist"), NIL);
    }
  }

  @Override
  byte[] bytesOf(String name) {
    return Objects.requireNonNull(images.get(name), name);
  }

  @Override
  void evaluate(String name, TopLevel topLevel, Object form) {
    problems.attempt(lisp, name, () -> topLevel.eval(form));
  }
}
