package org.jelisp.catalog;

import java.util.List;
import org.jelisp.data.Resources;
import org.jspecify.annotations.Nullable;

/** A catalog that comes with jelisp. */
public final class BundledCatalog extends Catalog {
  /** The Emacs whose results scripts get. */
  public static final Catalog REFERENCE = new BundledCatalog("28.2");

  public static final Catalog NEWEST = new BundledCatalog("30.1");
  public static final List<Catalog> ALL = List.of(REFERENCE, NEWEST);

  private final String version;

  private BundledCatalog(String version) {
    this.version = version;
  }

  /** Returns the catalog of a version such as "28" or "28.2", if there is one. */
  public static @Nullable Catalog of(String version) {
    for (Catalog catalog : ALL) {
      if (catalog.version().equals(version) || catalog.version().startsWith(version + ".")) {
        return catalog;
      }
    }
    return null;
  }

  static String resourceName(String version, String table) {
    return "org/jelisp/catalog/" + version + "/" + table + ".index";
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  @Nullable String text(String sort, String name) {
    return null;
  }

  @Override
  byte[] read(String table) {
    return Resources.read(resourceName(version, table));
  }
}
