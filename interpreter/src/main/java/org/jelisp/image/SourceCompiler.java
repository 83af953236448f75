package org.jelisp.image;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jelisp.data.Cons;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.BundledLibrary;
import org.jelisp.eval.Closure;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.TopLevel;
import org.jspecify.annotations.Nullable;

/** Loads the bundled sources into an interpreter, and keeps their forms with macros expanded. */
final class SourceCompiler implements BundledLibrary {
  static final String BOOT = "preloaded/boot";
  static final String AUTOLOADS = "preloaded/autoloads";

  private final Interpreter lisp;
  private final BuildErrors problems;
  private final Map<String, SourceFile> sources = new TreeMap<>();
  private final Set<String> started = new HashSet<>();
  private final Map<String, byte[]> images = new TreeMap<>();

  /** Takes the files by name; those of preloaded files start with "preloaded/". */
  SourceCompiler(Interpreter lisp, Map<String, Path> files, BuildErrors problems) {
    this.lisp = lisp;
    this.problems = problems;
    lisp.setLibrary(this);
    files.forEach(
        (name, file) ->
            problems.attempt(lisp, name, () -> sources.put(name, SourceFile.read(lisp, file))));
  }

  static boolean isPreloaded(String name) {
    return name.startsWith("preloaded/");
  }

  /** Returns the image of each file, and one of the autoloads. */
  Map<String, byte[]> compileAll() {
    List<String> preloaded = names().stream().filter(SourceCompiler::isPreloaded).toList();
    load(BOOT);
    sources.forEach(this::defineEarly);
    preloaded.forEach(this::load);
    names().forEach(this::load);
    // Expanding last lets a preloaded file use any macro.
    preloaded.forEach(name -> compile(name, false));
    List<Object> autoloads = new ArrayList<>();
    sources.forEach(
        (name, source) -> {
          for (Object form : source.autoloaded()) {
            problems.attempt(
                lisp, name, () -> autoloads.add(Definitions.autoload(lisp, form, name)));
          }
        });
    images.put(AUTOLOADS, ImageWriter.ofForms(lisp, autoloads));
    return images;
  }

  /**
   * Makes all preloaded and autoloaded functions known, so that the files' order hardly matters.
   */
  private void defineEarly(String name, SourceFile source) {
    BuildErrors reportedLater = new BuildErrors();
    if (isPreloaded(name) && !name.equals(BOOT)) {
      TopLevel topLevel = new TopLevel(lisp, T);
      for (Object form : source.forms()) {
        if (Definitions.standsAlone(form) || Definitions.declaresSpecial(form)) {
          reportedLater.attempt(lisp, name, () -> topLevel.eval(form));
        }
      }
    }
    for (Object form : source.autoloaded()) {
      reportedLater.attempt(lisp, name, () -> lisp.eval(Definitions.autoload(lisp, form, name)));
    }
  }

  @Override
  public boolean contains(String name) {
    return sources.containsKey(name);
  }

  @Override
  public List<String> names() {
    return List.copyOf(sources.keySet());
  }

  @Override
  public void load(String name) {
    if (!started.add(name)) {
      return;
    }
    if (!isPreloaded(name)) {
      compile(name, true);
      return;
    }
    TopLevel topLevel = new TopLevel(lisp, T);
    try (var bound = ImageLibrary.bindLoading(lisp, name)) {
      formsOf(name).forEach(form -> problems.attempt(lisp, name, () -> topLevel.eval(form)));
    }
  }

  private List<Object> formsOf(String name) {
    return sources.getOrDefault(name, new SourceFile(List.of(), List.of())).forms();
  }

  private void compile(String name, boolean evaluate) {
    List<Object> expanded = new ArrayList<>();
    TopLevel topLevel = evaluate ? new TopLevel(lisp, T) : null;
    try (var bound = ImageLibrary.bindLoading(lisp, name)) {
      formsOf(name)
          .forEach(form -> problems.attempt(lisp, name, () -> compile(form, expanded, topLevel)));
    }
    problems.attempt(lisp, name, () -> images.put(name, ImageWriter.ofForms(lisp, expanded)));
  }

  private void compile(Object original, List<Object> expanded, @Nullable TopLevel topLevel) {
    Object form = lisp.macros().expand(original, NIL);
    if (Definitions.isCall(form, "progn", "prog1")) {
      Lists.elements(Lists.cdr(form)).forEach(part -> compile(part, expanded, topLevel));
    } else if (form instanceof Cons && !Definitions.isCall(form, "quote")) {
      Object whole = lisp.macros().expandAll(form, NIL);
      // Evaluating may change the constants in a form, and the image must hold them as they were.
      expanded.add(topLevel == null ? whole : copyTree(whole));
      if (topLevel != null) {
        topLevel.eval(whole);
      }
    }
  }

  private static Object copyTree(Object tree) {
    ListBuilder copy = new ListBuilder();
    var walk = new ListWalker(tree);
    while (!(tree instanceof Closure) && walk.nextCons()) {
      copy.add(copyTree(walk.car()));
    }
    return copy.build(walk.rest());
  }
}
