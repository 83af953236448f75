package org.jelisp.inspect.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.TopForm;

/** The calls and settings that are written in some inspected files, in the order of loading. */
public final class Survey {
  private final List<Call> calls = new ArrayList<>();
  private final Map<String, List<Call>> byHead = new HashMap<>();
  private final Map<TopForm, List<Call>> byForm = new HashMap<>();
  private final Set<Setting.Key> keys = new HashSet<>();
  private final List<WrittenSetting> templates = new ArrayList<>();
  private final List<WrittenSetting> settings = new ArrayList<>();

  /** Make it once all is loaded, so that every macro is known. */
  public Survey(Interpreter lisp, Predicate<String> wantedFile) {
    var expander = new Expander(lisp);
    var guards = new Guards();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Integer> starts = new HashSet<>();
    for (TopForm form : List.copyOf(lisp.part(Inspector.class).inspection().forms())) {
      // A file may have been loaded twice.
      if (wantedFile.test(form.file()) && starts.add(form.position())) {
        guards.learnFrom(form.code());
        new CodeWalk(expander, guards, form, seen, this::add)
            .walk(form.code(), Surroundings.TOP_LEVEL);
      }
    }
  }

  private void add(Call call) {
    calls.add(call);
    byForm.computeIfAbsent(call.form(), form -> new ArrayList<>()).add(call);
    byHead.computeIfAbsent(call.head(), head -> new ArrayList<>()).add(call);
    for (WrittenSetting setting : WrittenSetting.allIn(call)) {
      if (!repeatsTemplate(setting)) {
        keys.add(setting.key());
        settings.add(setting);
      }
    }
  }

  /** A setting that a macro's template spells out is judged there, and not at each use. */
  private boolean repeatsTemplate(WrittenSetting setting) {
    if (setting.nameCell().position != 0) {
      if (Forms.head(setting.call().form().code()).equals("defmacro")) {
        templates.add(setting);
      }
      return false;
    }
    return isInTemplate(setting.variable(), setting.expression());
  }

  private boolean isInTemplate(Symbol variable, Object expression) {
    return templates.stream()
        .anyMatch(
            each -> each.variable() == variable && Equality.equal(each.expression(), expression));
  }

  public List<Call> calls() {
    return Collections.unmodifiableList(calls);
  }

  /** Returns the calls of the functions or macros with these names. */
  public List<Call> callsOf(String... heads) {
    return Arrays.stream(heads)
        .flatMap(head -> byHead.getOrDefault(head, List.of()).stream())
        .toList();
  }

  public List<Call> callsIn(TopForm form) {
    return byForm.getOrDefault(form, List.of());
  }

  /** Tells whether reading has found a setting that running has. */
  public boolean shows(Setting run) {
    return keys.contains(run.key()) || isInTemplate(run.variable(), run.expression());
  }

  public List<WrittenSetting> settings() {
    return Collections.unmodifiableList(settings);
  }
}
