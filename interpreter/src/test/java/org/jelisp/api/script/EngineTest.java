package org.jelisp.api.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jelisp.api.Grant;
import org.jelisp.api.LispException;
import org.jelisp.api.StoppedException;
import org.junit.jupiter.api.Test;

class EngineTest {
  public interface Greeter {
    String fullName(String first);

    int age();

    default int nextAge() {
      return age() + 1;
    }
  }

  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("elisp");
  private final Invocable invocable = (Invocable) engine;

  @Test
  void isFoundAndEvaluates() throws ScriptException {
    assertThat(engine.eval("(list (+ 1 2) \"a\")")).isEqualTo(List.of(3L, "a"));
    assertThat(manager.getEngineByExtension("el").eval(new StringReader("\uFEFF\"a\r\nb\"")))
        .isEqualTo("a\nb");
  }

  @Test
  void bindingsAreVariablesBothWays() throws ScriptException {
    manager.put("base", 10);
    engine.put("n", 1);
    engine.put("same", 2);
    engine.eval("(setq n (+ n base)) (defvar made \"here\")");
    assertThat(engine.get("n")).isEqualTo(11L);
    assertThat(engine.get("same")).isEqualTo(2);
    assertThat(engine.get("made")).isEqualTo("here");
    assertThat(engine.get("absent")).isNull();
  }

  @Test
  void bindingsOfOneEvaluationDoNotOutlastIt() throws ScriptException {
    assertThat(engine.eval("x", new SimpleBindings(new HashMap<>(Map.of("x", List.of(1L))))))
        .isEqualTo(List.of(1L));
    assertThat(engine.eval("(boundp 'x)")).isNull();
  }

  @Test
  void outputFollowsTheContext() throws ScriptException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    engine.getContext().setWriter(out);
    engine.getContext().setErrorWriter(err);
    ScriptEngineFactory factory = engine.getFactory();
    engine.eval(
        factory.getProgram(
            factory.getMethodCallSyntax("\"%d\"", "message", "1"),
            factory.getOutputStatement("a\\\")")));
    assertThat(out).hasToString("a\\\")");
    assertThat(err).hasToString("1\n");
  }

  @Test
  void anErrorNamesItsPlace() {
    engine.getContext().setAttribute(ScriptEngine.FILENAME, "a.el", ScriptContext.ENGINE_SCOPE);
    assertThatThrownBy(() -> engine.eval("\n (car 1)"))
        .isInstanceOf(ScriptException.class)
        .hasMessage("Wrong type argument: listp, 1 in a.el at line number 2 at column number 2")
        .hasCauseInstanceOf(LispException.class);
  }

  @Test
  void hasNoGrantsUnlessTheFactoryGivesThem() throws ScriptException {
    assertThatThrownBy(() -> engine.eval("(getenv \"PATH\")")).hasMessageContaining("not allowed");
    ScriptEngine own =
        new ElispEngineFactory(builder -> builder.grant(Grant.ENVIRONMENT).stepLimit(100_000))
            .getScriptEngine();
    assertThat(own.eval("(getenv \"PATH\")")).isEqualTo(System.getenv("PATH"));
    assertThatThrownBy(() -> own.eval("(while t)"))
        .isInstanceOf(ScriptException.class)
        .hasCauseInstanceOf(StoppedException.class);
  }

  @Test
  void invokesFunctionsAndMethods() throws Exception {
    assertThat(invocable.invokeFunction("+", 1, 2)).isEqualTo(3L);
    assertThat(invocable.invokeMethod("abc", "substring", 1)).isEqualTo("bc");
    assertThatThrownBy(() -> invocable.invokeFunction("absent"))
        .isInstanceOf(NoSuchMethodException.class);
  }

  @Test
  void implementsInterfaces() throws ScriptException {
    assertThat(invocable.getInterface(Greeter.class)).isNull();
    engine.eval(
        "(defun full-name (&rest parts) (mapconcat #'identity parts \" \")) (defun age (&rest _) 7)");
    Greeter greeter = invocable.getInterface(Greeter.class);
    assertThat(greeter.fullName("A")).isEqualTo("A");
    assertThat(greeter.nextAge()).isEqualTo(8);
    assertThat(new HashSet<>(List.of(greeter, greeter))).hasSize(1);
    assertThat(invocable.getInterface("Dr", Greeter.class).fullName("A")).isEqualTo("Dr A");
  }
}
