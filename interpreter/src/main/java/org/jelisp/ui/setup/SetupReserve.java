package org.jelisp.ui.setup;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.FaceEntry;
import org.jelisp.catalog.Members;
import org.jelisp.catalog.NameKind;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.types.Kind;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.setup.Docstrings;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jelisp.inspect.startup.InstalledGroups;
import org.jelisp.inspect.startup.PackageLoader;
import org.jelisp.ui.pages.Member;
import org.jelisp.ui.pages.Member.Role;
import org.jelisp.ui.pages.Reserve;
import org.jspecify.annotations.Nullable;

/** The names in the catalog of the user's Emacs, and in the libraries along `load-path'. */
public final class SetupReserve implements Reserve {
  private final Interpreter lisp;
  private final Inspector inspector;
  private final Declarer declarer;
  private final Catalog catalog;
  private final NameIndex index;
  private final InstalledGroups installed;
  private final Docstrings docstrings;
  private final Map<Symbol, Setting> assignments = new HashMap<>();
  private final List<Member> packages;
  private final List<Member> groups;
  private final Map<Member, String> documentation = new HashMap<>();
  private @Nullable List<Member> settings;
  private final Set<Member> declared = new HashSet<>();
  private final Set<Symbol> filled = new HashSet<>();

  /** Hangs all groups in the tree, which is cheap; their members follow when they are shown. */
  public SetupReserve(Interpreter lisp, List<String> ownFiles) {
    this.lisp = lisp;
    this.inspector = lisp.part(Inspector.class);
    this.declarer = lisp.part(Declarer.class);
    this.catalog = declarer.catalog();
    this.index = lisp.part(NameIndex.class);
    this.installed = lisp.part(InstalledGroups.class);
    this.docstrings = new Docstrings(lisp);
    for (Setting setting : inspector.inspection().settings()) {
      if (ownFiles.contains(setting.form().file())) {
        assignments.put(SettingKind.OPTION.resolve(lisp, setting.variable()), setting);
      }
    }
    catalog.names(NameKind.GROUP, "").forEach(name -> declarer.declareGroup(lisp.intern(name)));
    this.groups = all(Role.GROUP, NameKind.GROUP).toList();
    this.packages =
        installed.outline().stream()
            .sorted(Comparator.comparing(Symbol::name))
            .map(Member::group)
            .toList();
  }

  /** Returns the outermost groups of the installed packages. */
  public List<Member> packages() {
    return packages;
  }

  @Override
  public List<Member> groups() {
    return groups;
  }

  @Override
  public List<Member> settings() {
    if (settings == null) {
      settings =
          Stream.concat(all(Role.OPTION, NameKind.VARIABLE), all(Role.FACE, NameKind.FACE))
              .toList();
    }
    return settings;
  }

  @Override
  public List<Member> assigned() {
    return assignments.keySet().stream().map(Member::option).toList();
  }

  @Override
  public @Nullable String lastAssignment(Symbol option) {
    Setting last = assignments.get(option);
    Place place = last == null ? null : lisp.sources().locate(last.position());
    return last == null || place == null
        ? null
        : last.means().label()
            + " at "
            + lisp.call("abbreviate-file-name", LispString.of(place.toString()));
  }

  @Override
  public boolean has(Member member) {
    return inPackage(member) != null || isInCatalog(member.role(), member.symbol().name());
  }

  @Override
  public void declare(Member member) {
    // One declaration that fails must not keep the others from being shown.
    if (declared.add(member)) {
      inspector.computeOr(false, () -> declareOnce(member));
    }
  }

  @Override
  public void declareMembers(Symbol group) {
    if (filled.add(group)) {
      installed.declareMembers(group);
      Members members = catalog.membersOfGroup(group.name());
      members.variables().forEach(name -> declare(Member.option(lisp.intern(name))));
      members.faces().forEach(name -> declare(new Member(lisp.intern(name), Role.FACE)));
    }
  }

  @Override
  public String documentation(Member member) {
    return documentation.computeIfAbsent(member, this::findDocumentation);
  }

  private String findDocumentation(Member member) {
    Occurrence declaration = inPackage(member);
    if (declaration != null) {
      return docstrings.of(declaration);
    }
    NameKind kind =
        switch (member.role()) {
          case GROUP -> NameKind.GROUP;
          case OPTION -> NameKind.VARIABLE;
          case FACE -> NameKind.FACE;
        };
    return Objects.requireNonNullElse(catalog.documentation(kind, member.symbol().name()), "");
  }

  @Override
  public boolean isGuess(Symbol option) {
    return inspector.inspection().guesses().isGuess(option);
  }

  @Override
  public List<String> startingWith(Kind kind, String prefix) {
    return new SetupNames(catalog, index, kind).startingWith(prefix);
  }

  @Override
  public boolean has(Kind kind, String name) {
    return new SetupNames(catalog, index, kind).has(name);
  }

  /** An installed package goes before the copy of it that comes with Emacs. */
  private boolean declareOnce(Member member) {
    Symbol symbol = member.symbol();
    if (member.isGroup()) {
      return installed.declareGroup(symbol);
    } else if (member.role() == Role.OPTION && inspector.inspection().option(symbol) != null) {
      return true;
    } else if (inPackage(member) != null) {
      return lisp.part(PackageLoader.class).declare(symbol, member.kind()) != null;
    }
    return member.role() == Role.FACE
        ? declarer.declareFace(symbol)
        : declarer.declareVariable(symbol);
  }

  private Stream<Member> all(Role role, NameKind kind) {
    return Stream.concat(
            catalog.names(kind, "").stream().filter(name -> isInCatalog(role, name)),
            index.all(inIndex(role)).stream().map(Occurrence::name))
        .map(name -> new Member(lisp.intern(name), role));
  }

  private @Nullable Occurrence inPackage(Member member) {
    return index.first(member.symbol().name(), inIndex(member.role()));
  }

  private boolean isInCatalog(Role role, String name) {
    return switch (role) {
      case GROUP -> catalog.group(name) != null;
      case OPTION -> {
        VariableEntry entry = catalog.variable(name);
        yield entry != null && entry.isOption() && entry.aliasOf() == null;
      }
      case FACE -> {
        FaceEntry entry = catalog.face(name);
        yield entry != null && entry.aliasOf() == null;
      }
    };
  }

  private static NameRole inIndex(Role role) {
    return switch (role) {
      case GROUP -> NameRole.GROUP;
      case OPTION -> NameRole.OPTION;
      case FACE -> NameRole.FACE;
    };
  }
}
