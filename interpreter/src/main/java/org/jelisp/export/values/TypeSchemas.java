package org.jelisp.export.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.Json;

/** Turns types into JSON Schemas that accept all that {@link JsonValues} makes of their values. */
public final class TypeSchemas {
  private final Interpreter lisp;
  private final UntypedJson untyped;
  private final IdentityHashMap<Type, String> names = new IdentityHashMap<>();
  private final Map<String, Object> definitions = new LinkedHashMap<>();

  /** The named types that have been entered since the last step into a list or pair. */
  private Set<Type> atSameValue = newIdentitySet();

  public TypeSchemas(Interpreter lisp) {
    this.lisp = lisp;
    this.untyped = new UntypedJson(lisp);
  }

  /** Returns the schemas of the named types, to which the others refer. */
  public Map<String, Object> definitions() {
    return definitions;
  }

  public Map<String, Object> of(Type type) {
    if (type instanceof Type.Simple simple) {
      return simple(simple.kind());
    } else if (type instanceof Type.Constant constant) {
      Object json = untyped.plain(constant.value());
      return json == null
          ? open()
          : json == Json.Null.VALUE
              ? Json.object("enum", List.of(json, false))
              : Json.object("const", json);
    } else if (type instanceof Type.Choice choice) {
      return anyOf(choice.alternatives());
    } else if (type instanceof Type.Deferred deferred) {
      return reference(deferred);
    } else if (TypeShapes.isContainer(type)) {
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
      case KEY_SEQUENCE, FUNCTION -> Json.object("type", List.of("string", "array", "object"));
      case FACE -> Json.object("type", "string");
      case SYMBOL, VARIABLE, CODING_SYSTEM ->
          Json.object("type", List.of("string", "boolean", "null"));
    };
  }

  private Map<String, Object> anyOf(List<Type> alternatives) {
    List<Map<String, Object>> schemas =
        new ArrayList<>(alternatives.stream().map(this::of).toList());
    if (alternatives.size() > 1 && TypeShapes.mayClash(alternatives)) {
      schemas.add(inLisp());
    }
    return either(schemas);
  }

  private static Map<String, Object> inLisp() {
    return Json.object(
        "type",
        "object",
        "properties",
        Json.object(UntypedJson.LISP, Json.object("type", "string")),
        "required",
        List.of(UntypedJson.LISP),
        "additionalProperties",
        false);
  }

  private static Map<String, Object> either(List<Map<String, Object>> schemas) {
    if (schemas.isEmpty() || schemas.stream().anyMatch(Map::isEmpty)) {
      return open();
    }
    return schemas.size() == 1 ? schemas.get(0) : Json.object("anyOf", schemas);
  }

  private Map<String, Object> array(Type type) {
    Map<String, Object> schema = Json.object("type", "array");
    List<Type> any = TypeShapes.elementTypes(type);
    List<Type> places = TypeShapes.placeTypes(type);
    if (TypeShapes.shapeOf(type) == Shape.HOOK) {
      // In a hook, t stands for the functions of its global value.
      schema.put("items", either(List.of(anyOf(any), Json.object("const", true))));
    } else if (places == null && !TypeShapes.hasRuns(type)) {
      schema.put("items", anyOf(any));
      if (type instanceof Type.Members) {
        schema.put("maxItems", any.size());
      }
    } else if (places != null) {
      if (!places.isEmpty()) {
        schema.put("prefixItems", places.stream().map(this::of).toList());
      }
      schema.putAll(
          Json.object("minItems", requiredCount(type, places), "maxItems", places.size()));
    }
    return schema;
  }

  /** A list or vector may lack its last elements if nil would fit them. */
  private int requiredCount(Type type, List<Type> places) {
    int count = places.size();
    while (count > 0
        && TypeShapes.shapeOf(type) != Shape.CONS
        && lisp.part(Types.class).fitLeniently(places.get(count - 1), Symbol.NIL) != Fit.NO) {
      count--;
    }
    return count;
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
