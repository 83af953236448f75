package org.jelisp.export.options;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Type;
import org.jelisp.export.Json;

/** Turns types into JSON Schemas that accept all that {@link JsonValues} makes of their values. */
final class TypeSchemas {
  private final JsonValues values;
  private final IdentityHashMap<Type, String> names = new IdentityHashMap<>();
  private final Map<String, Object> definitions = new LinkedHashMap<>();

  /** The named types that have been entered since the last step into a list or pair. */
  private Set<Type> atSameValue = newIdentitySet();

  TypeSchemas(JsonValues values) {
    this.values = values;
  }

  /** Returns the schemas of the named types, to which the others refer. */
  Map<String, Object> definitions() {
    return definitions;
  }

  Map<String, Object> of(Type type) {
    if (type instanceof Type.Simple simple) {
      return simple(simple.kind());
    } else if (type instanceof Type.Constant constant) {
      Object json = values.untyped(constant.value());
      return json == null
          ? open()
          : json == Json.Null.VALUE
              ? Json.object("enum", List.of(json, false))
              : Json.object("const", json);
    } else if (type instanceof Type.Choice choice) {
      return anyOf(choice.alternatives());
    } else if (type instanceof Type.Deferred deferred) {
      return reference(deferred);
    } else if (type instanceof Type.Sequence
        || type instanceof Type.Repeat
        || type instanceof Type.Members) {
      Set<Type> outer = atSameValue;
      atSameValue = newIdentitySet();
      Map<String, Object> schema = array(type);
      atSameValue = outer;
      return schema;
    }
    // Only Lisp can tell: a predicate, a :match function, or a type that is not defined here.
    return open();
  }

  private static Map<String, Object> simple(Kind kind) {
    return switch (kind) {
      case ANYTHING, OTHER -> open();
      case BOOLEAN -> Json.object("type", "boolean");
      case INTEGER -> Json.object("type", "integer");
      case NATNUM -> Json.object("type", "integer", "minimum", 0);
      case CHARACTER -> Json.object("type", "integer", "minimum", 0, "maximum", 0x3FFFFF);
      case NUMBER, FLOAT -> Json.object("type", "number");
      case STRING, REGEXP, FILE, DIRECTORY, COLOR, KEY -> Json.object("type", "string");
      case KEY_SEQUENCE, FUNCTION -> Json.object("type", List.of("string", "array"));
      case FACE -> Json.object("type", "string");
      case SYMBOL, VARIABLE, CODING_SYSTEM ->
          Json.object("type", List.of("string", "boolean", "null"));
    };
  }

  private Map<String, Object> anyOf(List<Type> alternatives) {
    List<Map<String, Object>> schemas = alternatives.stream().map(this::of).toList();
    if (schemas.isEmpty() || schemas.stream().anyMatch(Map::isEmpty)) {
      return open();
    }
    return schemas.size() == 1 ? schemas.get(0) : Json.object("anyOf", schemas);
  }

  private Map<String, Object> array(Type type) {
    Map<String, Object> schema = Json.object("type", "array");
    List<Type> any = JsonValues.elementTypes(type);
    List<Type> places = JsonValues.placeTypes(type);
    if (any != null) {
      schema.put("items", anyOf(any));
      if (type instanceof Type.Members) {
        schema.put("maxItems", any.size());
      }
    } else if (places != null) {
      if (!places.isEmpty()) {
        schema.put("prefixItems", places.stream().map(this::of).toList());
      }
      schema.putAll(Json.object("minItems", places.size(), "maxItems", places.size()));
    }
    return schema;
  }

  private Map<String, Object> reference(Type.Deferred deferred) {
    Type target = deferred.target();
    if (!atSameValue.add(target)) {
      // A validator would follow such a reference for ever.
      return open();
    }
    if (!names.containsKey(target)) {
      String name =
          deferred.declaration().name().replaceAll("[^A-Za-z0-9-]", "_") + "-" + (names.size() + 1);
      names.put(target, name);
      definitions.put(name, open());
      definitions.put(name, of(target));
    }
    atSameValue.remove(target);
    return Json.object("$ref", "#/$defs/" + names.get(target));
  }

  private static Map<String, Object> open() {
    return Json.object();
  }

  private static Set<Type> newIdentitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
