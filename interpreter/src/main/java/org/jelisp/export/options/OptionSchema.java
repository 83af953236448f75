package org.jelisp.export.options;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Type;
import org.jelisp.export.Json;
import org.jelisp.export.values.JsonValues;
import org.jelisp.export.values.TypeSchemas;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Judge;

/**
 * An inventory as a JSON Schema, draft 2020-12, of an object with a member for any of its options.
 */
public final class OptionSchema {
  private final Inventory inventory;
  private final Inspector inspector;
  private final JsonValues values;
  private final TypeSchemas schemas;
  private final Origins origins;

  public OptionSchema(Inventory inventory) {
    this.inventory = inventory;
    this.inspector = inventory.lisp.part(Inspector.class);
    this.values = new JsonValues(inventory.lisp);
    this.origins = new Origins(inventory.lisp);
    this.schemas = new TypeSchemas(inventory.lisp);
  }

  public String write() {
    Map<String, Object> properties = new LinkedHashMap<>();
    inventory
        .options
        .values()
        .forEach(option -> properties.put(option.name().name(), property(option)));
    Map<String, Object> schema =
        Json.object(
            "$schema",
            "https://json-schema.org/draft/2020-12/schema",
            "type",
            "object",
            "properties",
            properties);
    if (!schemas.definitions().isEmpty()) {
      schema.put("$defs", schemas.definitions());
    }
    return Json.write(schema);
  }

  private Map<String, Object> property(Inventory.Option option) {
    Map<String, Object> property =
        origins.ofDoc(option.declared()).isLocal()
            ? Json.object()
            : Json.object("description", inventory.readable(option.declared().doc()));
    Type type = option.type();
    Object standard = option.declared().standard();
    if (type != null && !origins.ofType(option.declared(), option.expression()).isLocal()) {
      property.putAll(inspector.computeOr(Map.of(), () -> schemas.of(type)));
      if (standard != null
          && !origins.ofDefault(option.declared(), standard).isLocal()
          && inventory.lisp.part(Judge.class).fit(type, standard) == Fit.YES) {
        inspector
            .computeOr(Optional.empty(), () -> Optional.ofNullable(values.ofData(type, standard)))
            .ifPresent(json -> property.put("default", json));
      }
    }
    return property;
  }
}
