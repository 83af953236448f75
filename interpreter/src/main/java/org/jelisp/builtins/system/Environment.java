package org.jelisp.builtins.system;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;
import org.jspecify.annotations.Nullable;

/** The environment variables, which Lisp keeps in `process-environment'. */
public final class Environment {
  /** Where the launcher leaves the user's LC_ALL, which it replaces for the JVM. */
  private static final String USER_LOCALE_PROPERTY = "jelisp.locale";

  private final Interpreter lisp;
  private final Symbol variable;

  public Environment(Interpreter lisp) {
    this.lisp = lisp;
    this.variable = lisp.intern("process-environment");
  }

  /** Return the environment that the program started with, or nil if the host keeps it back. */
  @Primitive("environment--inherited")
  Object inherited() {
    if (!lisp.host().allows(Capability.ENVIRONMENT)) {
      return NIL;
    }
    String userLocale = System.getProperty(USER_LOCALE_PROPERTY);
    ListBuilder entries = new ListBuilder();
    for (Map.Entry<String, String> entry : System.getenv().entrySet()) {
      boolean replaced = userLocale != null && entry.getKey().equals("LC_ALL");
      if (!replaced) {
        entries.add(LispString.of(entry.getKey() + "=" + entry.getValue()));
      }
    }
    if (userLocale != null && !userLocale.isEmpty()) {
      entries.add(LispString.of("LC_ALL=" + userLocale));
    }
    return entries.build();
  }

  /**
   * Return the value of VARIABLE in `process-environment', or nil. If ENV is a list, look there
   * instead, and return t for an entry that unsets VARIABLE.
   */
  @Primitive("getenv-internal")
  @Nullable Object get(String variable, @Opt Object env) {
    Object value = find(variable, env instanceof Cons ? env : lisp.valueOrNil(this.variable));
    if (env instanceof Cons) {
      return value;
    } else if (value == NIL) {
      lisp.host().require(Capability.ENVIRONMENT, variable);
    }
    return value instanceof LispString ? value : null;
  }

  /** Return the value of VARIABLE, or nil if it is empty, unset or kept back by the host. */
  @Primitive("environment--setting")
  public @Nullable String setting(String variable) {
    Object value = find(variable, lisp.valueOrNil(this.variable));
    return value instanceof LispString text && text.length() > 0 ? text.toString() : null;
  }

  /** Returns the value of a variable, or "" where {@link #setting} has none. */
  public String text(String variable) {
    return Objects.requireNonNullElse(setting(variable), "");
  }

  /** Returns jelisp's folder in the directory that an XDG variable names, or else in the usual. */
  public String ownDirectory(String variable, String usual) {
    String base = text(variable);
    // The XDG specification has a relative value ignored.
    return (base.startsWith("/") ? base : usual) + "/jelisp";
  }

  /** Tells whether the user has not refused color by setting NO_COLOR. */
  public boolean allowsColor() {
    return setting("NO_COLOR") == null;
  }

  /** Returns the variables for a subprocess. The first entry for a name counts. */
  Map<String, String> current() {
    Map<String, String> variables = new HashMap<>();
    Object entries = lisp.valueOrNil(variable);
    for (var walk = new ListWalker(entries); walk.next(); ) {
      String name = LispString.from(walk.car()).toString().split("=", 2)[0];
      if (find(name, entries) instanceof LispString value) {
        variables.put(name, value.toString());
      }
    }
    return variables;
  }

  /** Returns the value, t if the variable is unset by name, or nil if it is not mentioned. */
  private static Object find(String name, Object entries) {
    String prefix = name + "=";
    for (var walk = new ListWalker(entries); walk.nextCons(); ) {
      String entry = walk.car() instanceof LispString text ? text.toString() : "";
      if (entry.startsWith(prefix)) {
        return LispString.of(entry.substring(prefix.length()));
      } else if (entry.equals(name)) {
        return Symbol.T;
      }
    }
    return NIL;
  }
}
