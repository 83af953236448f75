package org.jelisp.api.script;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Implements a Java interface with Lisp functions: {@code fullName} calls {@code full-name}. */
final class LispProxy implements InvocationHandler {
  private final ElispEngine engine;
  private final @Nullable Object receiver;
  private final Map<Method, String> functions;

  private LispProxy(ElispEngine engine, @Nullable Object receiver, Map<Method, String> functions) {
    this.engine = engine;
    this.receiver = receiver;
    this.functions = functions;
  }

  /**
   * Returns null if an abstract method has no function. A receiver is each call's first argument.
   */
  static <I> @Nullable I of(
      ElispEngine engine, @Nullable Object receiver, @Nullable Class<I> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("Not an interface: " + type);
    }
    Map<Method, String> functions = new HashMap<>();
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
        String name = engine.isFunction(method.getName()) ? method.getName() : hyphenated(method);
        if (!engine.isFunction(name)) {
          return null;
        }
        functions.put(method, name);
      }
    }
    LispProxy handler = new LispProxy(engine, receiver, functions);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  static @Nullable Object[] prepend(Object first, @Nullable Object @Nullable [] rest) {
    return Stream.concat(Stream.of(first), rest == null ? Stream.empty() : Arrays.stream(rest))
        .toArray();
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    String function = functions.get(method);
    if (function != null) {
      return engine.call(
          function,
          receiver == null ? arguments : prepend(receiver, arguments),
          method.getGenericReturnType());
    } else if (method.isDefault()) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return method.getName().equals("equals")
        ? proxy == arguments[0]
        : method.invoke(this, arguments);
  }

  private static String hyphenated(Method method) {
    return method.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  /** An interface may declare {@code equals} and its kin again, as {@code Comparator} does. */
  private static boolean isOfObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }
}
