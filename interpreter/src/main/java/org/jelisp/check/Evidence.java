package org.jelisp.check;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.catalog.Catalog;
import org.jelisp.check.declarations.MalformedType;
import org.jelisp.check.declarations.QuotedConst;
import org.jelisp.check.declarations.TypeUse;
import org.jelisp.check.declarations.UnknownType;
import org.jelisp.check.settings.GivenValues;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Editor;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Judge;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.survey.Constants;
import org.jelisp.inspect.survey.Survey;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/** What the rules look at: an inspection, and the interpreter as loading has left it. */
public final class Evidence {
  public final Interpreter lisp;
  public final Inspection facts;
  public final Judge judge;
  public final Editor editor;
  public final Catalog catalog;
  public final Constants constants;
  private final IdentityHashMap<Object, List<TypeUse>> uses = new IdentityHashMap<>();

  private final Set<String> files;
  private final Map<String, Integer> firstLoads = new HashMap<>();
  private final Map<String, List<Object>> formsByFile = new HashMap<>();
  private @Nullable Survey survey;
  private @Nullable KnownNames names;
  private @Nullable GivenValues values;

  /** {@code files} are those to report on. */
  Evidence(Interpreter lisp, Set<String> files) {
    this.files = files;
    this.editor = lisp.part(Inspector.class).editor();
    this.catalog = editor.catalog();
    this.constants = new Constants(lisp);
    this.lisp = lisp;
    this.facts = lisp.part(Inspector.class).inspection();
    this.judge = lisp.part(Judge.class);
  }

  public boolean isChecked(String file) {
    return files.contains(file);
  }

  /** Tells whether a library had been asked for, and found, when so many forms had begun. */
  public boolean wasLoaded(String library, int order) {
    if (firstLoads.isEmpty()) {
      facts.loads().stream()
          .filter(Inspection.Load::found)
          .forEach(
              load -> firstLoads.merge(Library.nameOf(load.library()), load.order(), Math::min));
    }
    return firstLoads.getOrDefault(library, Integer.MAX_VALUE) < order;
  }

  /** Reads a file's forms without running them. */
  List<Object> formsOf(String file) {
    List<Object> forms = formsByFile.get(file);
    if (forms == null) {
      forms = new ArrayList<>();
      var reader = new Reader(lisp.obarray(), lisp.part(SourceFiles.class).read(file).text(), 0, 0);
      for (Object form = reader.next(); form != null; form = reader.next()) {
        forms.add(form);
      }
      formsByFile.put(file, forms);
    }
    return forms;
  }

  public Survey survey() {
    if (survey == null) {
      survey = new Survey(lisp, files::contains);
    }
    return survey;
  }

  public KnownNames names() {
    if (names == null) {
      names = new KnownNames(this);
    }
    return names;
  }

  public GivenValues values() {
    if (values == null) {
      values = new GivenValues(this);
    }
    return values;
  }

  /** Returns all that stands in a type position in the type that the declaration gave. */
  public List<TypeUse> typeUses(Declared.Option option) {
    Object type = option.last(":type");
    return type == null || type == NIL ? List.of() : uses.computeIfAbsent(type, TypeUse::allIn);
  }

  /** Tells whether the type itself is wrong, so that it can say nothing against a value. */
  public boolean hasFaultyType(Declared.Option option) {
    return typeUses(option).stream()
        .anyMatch(
            use ->
                QuotedConst.applies(use, option)
                    || UnknownType.applies(lisp, use)
                    || MalformedType.fault(use) != null);
  }
}
