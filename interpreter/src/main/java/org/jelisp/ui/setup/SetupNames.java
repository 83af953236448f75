package org.jelisp.ui.setup;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.NameKind;
import org.jelisp.custom.types.Kind;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jspecify.annotations.Nullable;

/** The names that a field of some kind could take, from a catalog and the installed packages. */
record SetupNames(Catalog catalog, NameIndex index, Kind kind) {
  List<String> startingWith(String prefix) {
    List<String> names = new ArrayList<>();
    NameKind inCatalog = inCatalog();
    if (inCatalog != null) {
      names.addAll(catalog.names(inCatalog, prefix));
    }
    roles().stream()
        .flatMap(role -> index.all(role).stream())
        .map(Occurrence::name)
        .filter(name -> name.startsWith(prefix))
        .forEach(names::add);
    return names;
  }

  boolean has(String name) {
    NameKind inCatalog = inCatalog();
    return (inCatalog != null && catalog.names(inCatalog, name).contains(name))
        || index.first(name, roles().toArray(NameRole[]::new)) != null;
  }

  private @Nullable NameKind inCatalog() {
    return switch (kind) {
      case FUNCTION -> NameKind.FUNCTION;
      case VARIABLE -> NameKind.VARIABLE;
      case FACE -> NameKind.FACE;
      default -> null;
    };
  }

  private List<NameRole> roles() {
    return switch (kind) {
      case FUNCTION -> List.of(NameRole.FUNCTION, NameRole.MODE);
      case VARIABLE -> List.of(NameRole.OPTION, NameRole.VARIABLE);
      case FACE -> List.of(NameRole.FACE);
      default -> List.of();
    };
  }
}
