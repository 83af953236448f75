package org.jelisp.catalog;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The facts on the names of one Emacs. A table is read when it is first asked, and a lookup answers
 * null for a name that this Emacs lacks. Any number of interpreters and threads may share one.
 */
public abstract sealed class Catalog permits BundledCatalog, PersonalCatalog {
  /** The systems' own names begin so. No one Emacs knows them all, and ports add more. */
  private static final List<String> SYSTEM_PREFIXES =
      List.of(
          "x-",
          "ns-",
          "mac-",
          "w32-",
          "pgtk-",
          "gtk-",
          "haiku-",
          "android-",
          "dos-",
          "msdos-",
          "cygwin-",
          "xft-",
          "xwidget-");

  static final String TAG = "tag";

  private final Map<String, Table> tables = new ConcurrentHashMap<>();

  abstract byte[] read(String table);

  /** Returns the version of the Emacs, such as "30.1". */
  public String version() {
    return about("version").text(1);
  }

  public int majorVersion() {
    return Integer.parseInt(version().substring(0, version().indexOf('.')));
  }

  /** Tells whether the type {@code boolean} takes only t and nil. */
  public boolean hasStrictBooleans() {
    return about("booleans").has(1, "strict");
  }

  public List<String> themes() {
    return about("themes").words(1);
  }

  public @Nullable VariableEntry variable(String name) {
    Row row = table("variables").find(name);
    return row == null ? null : new VariableEntry(row);
  }

  public @Nullable FunctionEntry function(String name) {
    Row row = table("functions").find(name);
    return row == null ? null : new FunctionEntry(row);
  }

  public @Nullable FaceEntry face(String name) {
    Row row = table("faces").find(name);
    return row == null ? null : new FaceEntry(row);
  }

  public @Nullable GroupEntry group(String name) {
    Row row = table("groups").find(name);
    return row == null ? null : new GroupEntry(row);
  }

  /** Returns, as Lisp text, the type that a library has given this name. */
  public @Nullable String namedType(String name) {
    Row row = table("types").find(name);
    return row == null ? null : row.text(2);
  }

  /** Returns the library of this name, or else the one that provides this feature. */
  public @Nullable LibraryEntry library(String name) {
    Row row = table("libraries").find(name);
    if (row != null) {
      return new LibraryEntry(row);
    }
    Row provided = table("features").find(name);
    return provided == null ? null : library(provided.text(1));
  }

  public Members membersOfGroup(String group) {
    return members("group-members", group);
  }

  public Members membersOfLibrary(String library) {
    return members("library-members", library);
  }

  /** Returns the names of a kind that begin with a prefix, which may be empty, in order. */
  public List<String> names(NameKind kind, String prefix) {
    return table(kind.table).namesStartingWith(prefix);
  }

  /** Returns candidates for {@code NearNames}: all names within that many edits, and a few more. */
  public List<String> namesResembling(NameKind kind, String name, int edits) {
    return table(kind.table).namesResembling(name, edits);
  }

  /** Tells whether a name that the catalog lacks may still be right on some other system. */
  public static boolean isSystemSpecific(String name) {
    return SYSTEM_PREFIXES.contains(name.substring(0, name.indexOf('-') + 1));
  }

  /** Returns a name's docstring. Only a catalog of the user's own Emacs has any. */
  public @Nullable String documentation(NameKind kind, String name) {
    return text(kind.word, name);
  }

  /** Returns the label that Customize shows in place of a name, on the same terms. */
  public @Nullable String tag(String name) {
    return text(TAG, name);
  }

  /** Returns a docstring or, if the sort is {@link #TAG}, a tag. */
  abstract @Nullable String text(String sort, String name);

  private Members members(String table, String owner) {
    Row row = table(table).find(owner);
    return Members.of(row == null ? new Row(owner) : row);
  }

  Row about(String fact) {
    Row row = table("about").find(fact);
    return row == null ? new Row(fact) : row;
  }

  Table table(String name) {
    Table table = tables.get(name);
    if (table == null) {
      table = new Table(read(name));
      tables.put(name, table);
    }
    return table;
  }
}
