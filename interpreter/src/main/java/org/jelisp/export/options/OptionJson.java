package org.jelisp.export.options;

import java.util.Map;
import org.jelisp.custom.types.Fit;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.export.FileLabels;
import org.jelisp.export.Json;
import org.jelisp.inspect.Declared;
import org.jspecify.annotations.Nullable;

/** An inventory as one JSON object, with Lisp data as {@code prin1} prints it. */
public final class OptionJson {
  private final Inventory inventory;
  private final FileLabels files;

  public OptionJson(Inventory inventory, FileLabels files) {
    this.inventory = inventory;
    this.files = files;
  }

  public String write() {
    return Json.write(
        Json.object(
            "options", inventory.options.values().stream().map(this::option).toList(),
            "groups", inventory.groups.values().stream().map(this::declaration).toList(),
            "faces", inventory.faces.values().stream().map(this::face).toList(),
            "skipped", inventory.skipped.stream().map(files::toJson).toList()));
  }

  private Map<String, Object> option(Inventory.Option option) {
    Map<String, Object> object = declaration(option.declared());
    object.putAll(
        Json.object(
            "type",
            printed(option.expression()),
            "value",
            printed(option.value()),
            "fits",
            option.fit() == Fit.UNKNOWN ? null : option.fit() == Fit.YES));
    return object;
  }

  private Map<String, Object> face(Declared.Face face) {
    Map<String, Object> object = declaration(face);
    object.put("spec", Inventory.printed(face.spec()));
    return object;
  }

  private Map<String, Object> declaration(Declared declared) {
    Place place = declared.form().place();
    return Json.object(
        "name",
        declared.name().name(),
        "file",
        files.of(place),
        "line",
        place.line(),
        "doc",
        declared.doc(),
        "groups",
        inventory.membership.groupsOf(declared).stream().map(Symbol::name).toList());
  }

  private static @Nullable String printed(@Nullable Object value) {
    return value == null ? null : Inventory.printed(value);
  }
}
