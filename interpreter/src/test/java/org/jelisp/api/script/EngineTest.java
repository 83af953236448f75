package org.jelisp.api.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.script.Bindings;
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

  public interface Answers {
    float asFloat();

    short asShort();

    byte asByte();

    char asChar();

    int[][] asGrid();

    byte[] asBytes();

    char[] asChars();

    List<Integer> asList();

    Set<String> asSet();

    Map<String, Short> asMap();

    Optional<Character> asOptional();

    Thread asThread();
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
  void whatAScriptSetsIsPutInItsBindings() throws ScriptException {
    engine.eval("(defvar declared nil) (defun compute () (setq result (list 42) declared t))");
    for (String script : List.of("(compute)", "(compute)", "(setq result '(42) declared t)")) {
      Bindings bindings = engine.createBindings();
      engine.eval(script + "(let ((local 1) (case-fold-search nil)) (setq local 2))", bindings);
      assertThat(Map.copyOf(bindings)).isEqualTo(Map.of("result", List.of(42L), "declared", true));
    }
    Bindings reading = engine.createBindings();
    assertThat(engine.eval("result", reading)).isEqualTo(List.of(42L));
    assertThat(reading).isEmpty();
    assertThat(engine.eval("(setq other 1)", new SimpleBindings(Map.of()))).isEqualTo(1L);
  }

  @Test
  void aVariableKeepsItsLispValueUntilTheHostReplacesTheCopy() throws Exception {
    engine.eval("(setq v (vector 1) flag t) (defun lower () (setq flag nil))");
    assertThat(engine.getContext().getAttribute("v")).isEqualTo(List.of(1L));
    engine.eval("(aset v 0 2)");
    assertThat(engine.get("v")).isEqualTo(List.of(2L));
    invocable.invokeFunction("lower");
    engine.put("flag", true);
    engine.put("v", "mine");
    assertThat(engine.eval("(list flag v)")).isEqualTo(List.of(true, "mine"));
  }

  @Test
  void aBindingThatLispCannotTakeIsPassedOver() throws ScriptException {
    List.of("t", "nil", ":key", "most-positive-fixnum", "n").forEach(name -> engine.put(name, 5));
    engine.put("foreign", manager.getEngineByName("elisp").eval("'symbol"));
    assertThat(engine.eval("(list t n (boundp 'foreign))"))
        .isEqualTo(Arrays.asList(true, 5L, null));
    assertThat(engine.get("t")).isEqualTo(5);
  }

  @Test
  void inputFollowsTheContext() throws Exception {
    StringReader answers = new StringReader("né😀\r\n(1 2)\nrest");
    engine.getContext().setReader(answers);
    engine.getContext().setWriter(new StringWriter());
    assertThat(engine.eval("(list (read-string \"? \") (read))"))
        .isEqualTo(List.of("né😀", List.of(1L, 2L)));
    assertThat(answers.read()).isEqualTo('r');
    engine.getContext().setReader(null);
    assertThatThrownBy(() -> engine.eval("(read-string \"? \")")).hasMessageContaining("stdin");
  }

  private Answers answering(String form) throws ScriptException {
    for (var method : Answers.class.getMethods()) {
      engine.eval("(defun " + method.getName() + " () " + form + ")");
    }
    return invocable.getInterface(Answers.class);
  }

  @Test
  void resultsAreConvertedToTheReturnType() throws ScriptException {
    Answers number = answering("97");
    assertThat(
            List.of(
                number.asFloat(),
                number.asShort(),
                number.asByte(),
                number.asChar(),
                number.asOptional()))
        .isEqualTo(List.of(97f, (short) 97, (byte) 97, 'a', Optional.of('a')));
    assertThat(answering("'([1 2] nil)").asGrid()).isDeepEqualTo(new int[][] {{1, 2}, {}});
    assertThat(answering("\"a\\377\"").asBytes()).containsExactly('a', -1);
    assertThat(answering("\"né\"").asChars()).containsExactly('n', 'é');
    assertThat(answering("[1 2]").asList()).containsExactly(1, 2);
    assertThat(answering("'(\"a\" \"a\")").asSet()).containsExactly("a");
    assertThat(answering("#s(hash-table data (\"a\" 1))").asMap())
        .isEqualTo(Map.of("a", (short) 1));
  }

  @Test
  void aResultThatDoesNotFitIsALispError() throws ScriptException {
    Answers large = answering("70000");
    List<Runnable> calls =
        List.of(large::asShort, large::asChar, large::asGrid, large::asThread, large::asMap);
    calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(LispException.class));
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
