package org.jelisp.check.loading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelisp.catalog.Entry;
import org.jelisp.catalog.LibraryEntry;
import org.jelisp.catalog.Presence;
import org.jelisp.check.Evidence;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.EmacsSources;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection.Failure;
import org.jelisp.inspect.Inspection.Load;
import org.jelisp.inspect.OrgBlocks;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jelisp.inspect.startup.PackageLoader;
import org.jelisp.inspect.startup.Startup;
import org.jspecify.annotations.Nullable;

/** Tells when a name was missing only because what defines it comes later, or is never loaded. */
final class LoadOrder {
  record Lateness(String cause, String advice) {}

  /** Calls of the editor that may load any library. */
  private static final Pattern LOADING =
      Pattern.compile("package-.*|desktop-.*|.*(find-file|load|require).*");

  /** Activating the installed packages mostly loads these, and all that they need. */
  private static final List<String> LOADED_WITH_PACKAGES =
      List.of("package", "info", "cl-extra", "help-mode");

  private final Evidence evidence;
  private final Map<Object, List<TopForm>> formsByName = new HashMap<>();

  /** From this form on, code that is not at hand may have loaded anything. */
  private final int firstUnknown;

  /** From this form on, a package that is only taken as loaded may have loaded more. */
  private final int firstDeferred;

  LoadOrder(Evidence evidence) {
    this.evidence = evidence;
    for (TopForm form : evidence.facts.forms()) {
      if (Forms.unquote(Lists.carSafe(Lists.cdrSafe(form.code()))) instanceof Symbol name) {
        formsByName.computeIfAbsent(name, each -> new ArrayList<>()).add(form);
      }
    }
    IntStream absent =
        evidence.facts.loads().stream().filter(load -> !load.found()).mapToInt(Load::order);
    IntStream called =
        evidence.facts.failures().stream().filter(this::isOfAbsentCode).mapToInt(Failure::order);
    this.firstUnknown = IntStream.concat(absent, called).min().orElse(Integer.MAX_VALUE);
    this.firstDeferred =
        evidence.facts.loads().stream()
            .filter(this::isDeferred)
            .mapToInt(Load::order)
            .min()
            .orElse(Integer.MAX_VALUE);
  }

  private boolean isOfAbsentCode(Failure failure) {
    VoidName missing = VoidName.of(evidence.lisp, failure);
    if (missing == null) {
      return failure.cause().name().equals("file-missing")
          || !evidence.isChecked(failure.form().file());
    }
    return missing.kind() == VoidName.Kind.FUNCTION
        && !evidence.names().isOwn(missing.name())
        && missing.in(evidence.catalog) == null
        && evidence.names().functionsNear(missing.name().name()).isEmpty();
  }

  private boolean isDeferred(Load load) {
    Library library = evidence.names().index.library(load.library());
    return library != null && evidence.lisp.part(PackageLoader.class).isDeferred(library);
  }

  @Nullable Lateness lateness(VoidName missing, Failure failure) {
    String name = missing.name().name();
    TopForm definition =
        formsByName.getOrDefault(missing.name(), List.of()).stream()
            .filter(form -> missing.isDefinedBy(form.code()))
            .findFirst()
            .orElse(null);
    if (definition != null
        && (definition.order() < failure.order()
            || definition.commentsAbove().contains(";;;###autoload"))) {
      return null;
    }
    if (OrgBlocks.isOrg(failure.form().file()) && firstUnknown < failure.order()) {
      // The library that was missing may be tangled from further down.
      return null;
    }
    if (definition != null && definition.file().equals(failure.form().file())) {
      return new Lateness(
          "its definition on line " + definition.place().line(), "move the definition up");
    }
    if (definition != null && evidence.isChecked(definition.file())) {
      return follows(definition.file(), failure) ? before(Library.nameOf(definition.file())) : null;
    }
    if (firstUnknown < failure.order() || isAfterOwnFailure(failure)) {
      return null;
    }
    Occurrence packaged = missing.in(evidence.names().index);
    if (packaged != null && !evidence.lisp.part(EmacsSources.class).givesWay(packaged.file())) {
      String library = Library.nameOf(packaged.file());
      boolean certain =
          evidence.names().index.first(name, NameRole.AUTOLOADED) == null
              && firstDeferred >= failure.order()
              && !evidence.isChecked(packaged.file())
              && !evidence.wasLoaded(library, failure.order());
      return certain ? before(library) : null;
    }
    Entry entry = missing.in(evidence.catalog);
    String library = entry == null || entry.presence() != Presence.LOADED ? null : entry.library();
    if (library == null
        || firstDeferred < failure.order()
        || mayBeLoadedByEditor(name, library, failure)) {
      return null;
    }
    return before(
        isNeededBy(familyOf(library), library, new HashSet<>()) ? familyOf(library) : library);
  }

  /** An absent package may have come earlier in the same form. */
  private boolean isAfterOwnFailure(Failure failure) {
    return firstUnknown == failure.order()
        && evidence.facts.failures().stream()
            .takeWhile(other -> other.cause() != failure.cause())
            .anyMatch(other -> other.order() == failure.order());
  }

  /** Files that are merely checked together have no order. */
  private boolean follows(String file, Failure failure) {
    List<String> started = evidence.lisp.part(Startup.class).ownFiles();
    return (started.contains(file) && started.contains(failure.form().file()))
        || evidence.facts.loads().stream()
            .anyMatch(
                load ->
                    load.order() > failure.order()
                        && load.form().file().equals(failure.form().file())
                        && load.library().equals(Library.nameOf(file)));
  }

  private boolean mayBeLoadedByEditor(String name, String library, Failure failure) {
    String family = familyOf(library);
    return evidence.facts.editorCalls().entrySet().stream()
            .anyMatch(
                call ->
                    call.getValue() <= failure.order()
                        && (call.getKey().startsWith(family)
                            || name.startsWith(call.getKey())
                            || LOADING.matcher(call.getKey()).matches()))
        || LOADED_WITH_PACKAGES.stream()
            .anyMatch(user -> isNeededBy(user, library, new HashSet<>()));
  }

  private boolean isNeededBy(String user, String library, Set<String> seen) {
    LibraryEntry entry = evidence.catalog.library(user);
    return entry != null
        && seen.add(entry.name())
        && (entry.name().equals(library)
            || entry.requires().stream().anyMatch(needed -> isNeededBy(needed, library, seen)));
  }

  private static String familyOf(String library) {
    return library.replaceFirst("-.*", "");
  }

  private static Lateness before(String library) {
    return new Lateness(
        "`" + library + "` is loaded",
        "put `(require '"
            + library
            + ")` first, or wrap the form in `(with-eval-after-load '"
            + library
            + " ...)`");
  }
}
