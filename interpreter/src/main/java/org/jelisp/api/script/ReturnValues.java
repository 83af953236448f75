package org.jelisp.api.script;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jelisp.api.Elisp;
import org.jelisp.api.LispValue;
import org.jspecify.annotations.Nullable;

/** Converts a Lisp value to what an interface's method returns. A misfit is a Lisp error. */
final class ReturnValues {
  private final Elisp elisp;

  ReturnValues(Elisp elisp) {
    this.elisp = elisp;
  }

  @Nullable Object convert(LispValue value, Type type) {
    Class<?> raw = erasure(type);
    Class<?> boxed = MethodType.methodType(raw).wrap().returnType();
    if (raw == void.class || raw == LispValue.class) {
      return value;
    } else if (boxed == Boolean.class) {
      return value.asBoolean();
    } else if (raw == Optional.class) {
      return Optional.ofNullable(value.isNil() ? null : convert(value, argument(type, 0)));
    } else if (raw.isArray()) {
      return array(
          value,
          type instanceof GenericArrayType of
              ? of.getGenericComponentType()
              : raw.getComponentType());
    } else if (Iterable.class.isAssignableFrom(raw) && raw.isAssignableFrom(ArrayList.class)) {
      return elements(value, argument(type, 0));
    } else if (raw == Set.class) {
      return new LinkedHashSet<>(elements(value, argument(type, 0)));
    } else if (value.isNil() && !raw.isPrimitive()) {
      return null;
    }
    return single(value, boxed, type);
  }

  private @Nullable Object single(LispValue value, Class<?> boxed, Type type) {
    if (boxed == Byte.class) {
      return (byte) within(value, Byte.MIN_VALUE, Byte.MAX_VALUE);
    } else if (boxed == Short.class) {
      return (short) within(value, Short.MIN_VALUE, Short.MAX_VALUE);
    } else if (boxed == Character.class) {
      return (char) within(value, Character.MIN_VALUE, Character.MAX_VALUE);
    } else if (boxed == Integer.class) {
      return value.asInt();
    } else if (boxed == Long.class) {
      return value.asLong();
    } else if (boxed == Float.class) {
      return (float) value.asDouble();
    } else if (boxed == Double.class) {
      return value.asDouble();
    } else if (boxed == BigInteger.class) {
      return value.asBigInteger();
    } else if (boxed == String.class) {
      return value.asString();
    }
    Object plain = value.toJava();
    if (boxed == Map.class && plain instanceof Map<?, ?> entries) {
      return map(entries, argument(type, 0), argument(type, 1));
    }
    return boxed.isInstance(plain) ? plain : value.asObject(boxed);
  }

  private long within(LispValue value, long least, long greatest) {
    long number = value.asLong();
    if (number < least || number > greatest) {
      elisp.call("signal", elisp.symbol("overflow-error"), List.of(value));
    }
    return number;
  }

  private List<@Nullable Object> elements(LispValue sequence, Type type) {
    List<@Nullable Object> elements = new ArrayList<>();
    sequence.asList().forEach(element -> elements.add(convert(element, type)));
    return elements;
  }

  private Object array(LispValue value, Type component) {
    boolean isText =
        (component == char.class || component == byte.class) && value.type().equals("string");
    if (isText && component == char.class) {
      return value.asString().toCharArray();
    }
    List<LispValue> items = (isText ? bytesOf(value) : value).asList();
    Object array = Array.newInstance(erasure(component), items.size());
    for (int i = 0; i < items.size(); i++) {
      // Lisp's bytes have no sign.
      Object item =
          component == byte.class
              ? (Object) (byte) within(items.get(i), Byte.MIN_VALUE, 0xFF)
              : convert(items.get(i), component);
      Array.set(array, i, item);
    }
    return array;
  }

  private LispValue bytesOf(LispValue text) {
    return elisp.call("vconcat", elisp.call("encode-coding-string", text, elisp.symbol("utf-8")));
  }

  private Object map(Map<?, ?> entries, Type keyType, Type valueType) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    entries.forEach(
        (key, item) ->
            map.put(convert(elisp.value(key), keyType), convert(elisp.value(item), valueType)));
    return map;
  }

  private static Type argument(Type type, int index) {
    if (type instanceof WildcardType wildcard) {
      return argument(wildcard.getUpperBounds()[0], index);
    }
    return type instanceof ParameterizedType of ? of.getActualTypeArguments()[index] : Object.class;
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return erasure(parameterized.getRawType());
    } else if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    } else if (type instanceof WildcardType wildcard) {
      return erasure(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable
        ? erasure(variable.getBounds()[0])
        : (Class<?>) type;
  }
}
