package org.jelisp.inspect.startup;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;

/**
 * Brings the groups of the libraries along `load-path' into Customize's tree, without loading any:
 * {@code lisp.part(InstalledGroups.class)}.
 */
public final class InstalledGroups {
  private static final Set<NameRole> SHOWN =
      Set.of(NameRole.GROUP, NameRole.OPTION, NameRole.FACE, NameRole.TYPE);

  private final Interpreter lisp;
  private final NameIndex index;
  private final PackageLoader packages;

  public InstalledGroups(Interpreter lisp) {
    this.lisp = lisp;
    this.index = lisp.part(NameIndex.class);
    this.packages = lisp.part(PackageLoader.class);
  }

  /** Puts each group in its parent, and returns those whose parent is not of their own package. */
  public List<Symbol> outline() {
    Set<Symbol> outermost = new LinkedHashSet<>();
    for (Occurrence group : index.all(NameRole.GROUP)) {
      Symbol name = lisp.intern(group.name());
      if (!group.related().isEmpty()) {
        lisp.call(
            "custom-add-to-group", lisp.intern(group.related()), name, lisp.intern("custom-group"));
      }
      Occurrence parent = index.first(group.related(), NameRole.GROUP);
      if (parent == null || !folderOf(parent).equals(folderOf(group))) {
        outermost.add(name);
      }
    }
    return List.copyOf(outermost);
  }

  /** Declares a group alone, for its docstring, and tells whether any library has it. */
  public boolean declareGroup(Symbol group) {
    Occurrence declaration = index.first(group.name(), NameRole.GROUP);
    if (declaration != null) {
      packages.declareAll(List.of(declaration));
    }
    return declaration != null;
  }

  /** Declares the options and faces of each library that has the group or adds to it. */
  public void declareMembers(Symbol group) {
    for (Occurrence use : index.find(group.name())) {
      if (use.role() == NameRole.GROUP || use.role() == NameRole.JOINED) {
        packages.declareAll(
            index.libraryOf(use).occurrences().stream().filter(InstalledGroups::isShown).toList());
      }
    }
  }

  private static boolean isShown(Occurrence name) {
    return SHOWN.contains(name.role())
        || (name.role() == NameRole.OTHER && LibraryNames.looksLikeVariable(name));
  }

  private String folderOf(Occurrence name) {
    return index.libraryOf(name).folder();
  }
}
