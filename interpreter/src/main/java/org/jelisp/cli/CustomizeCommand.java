package org.jelisp.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.history.Pitfalls;
import org.jelisp.ui.Customize;
import org.jelisp.ui.editors.Messages;
import org.jelisp.ui.pages.Customizables;
import org.jelisp.ui.pages.Member;
import org.jelisp.ui.pages.Reserve;
import org.jelisp.ui.pages.Visit;
import org.jelisp.ui.setup.SetupReserve;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The subcommand {@code customize}. */
@Command(name = "customize", description = "Browse, change and save options on a full screen.")
final class CustomizeCommand implements Callable<Integer> {
  @ParentCommand @Nullable RootCommand root;
  @Mixin SettingSources sources = new SettingSources();
  @Mixin ForceOption force = new ForceOption();

  @Option(
      names = "--face",
      description = "NAME is a face, even if a group or an option has that name too.")
  boolean face;

  @Option(names = "--themes", description = "Start at the list of themes.")
  boolean themes;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A group, an option or a face (default: what the loaded files declare).")
  @Nullable String name;

  @Override
  public Integer call() {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    force.applyTo(lisp);
    SaveCheck check = new SaveCheck(lisp, sources);
    try {
      sources.loadForScreen(lisp);
      sources.requireReadable(lisp);
      Inspector inspector = lisp.part(Inspector.class);
      String notice =
          sources.init.isGiven() ? noticeOfFailures(lisp) : noticeOfSkips(inspector.inspection());
      notice += loadSavedSettings(lisp);
      SetupReserve setup =
          needsReserve(lisp)
              ? inspector.compute(() -> new SetupReserve(lisp, sources.ownFiles(lisp)))
              : null;
      Reserve reserve = setup == null ? Reserve.NONE : setup;
      Consumer<Visit> opening =
          inspector.compute(() -> opening(lisp, new Customizables(lisp, reserve), setup));
      new Customize(lisp, new CommandWorkplace(lisp, sources, check, reserve))
          .show(opening, notice);
      return 0;
    } catch (LispSignal refusal) {
      return SettingCommand.refuse(lisp, refusal);
    }
  }

  /** Loads the custom file unless the configuration has, and returns what is to be said of it. */
  private String loadSavedSettings(Interpreter lisp) {
    Inspector inspector = lisp.part(Inspector.class);
    CustomFile file;
    try {
      file = sources.file(lisp);
    } catch (LispSignal noFile) {
      return "  " + Messages.of(lisp, noFile);
    }
    String path = FileAccess.nameOf(file.path());
    if (sources.separateFile() == null
        && (!Files.exists(file.path()) || new Pitfalls(lisp).isLoaded(path))) {
      return "";
    }
    inspector.contain(file::load);
    return sources.separateFile() != null
        ? ""
        : "  Your configuration never loads " + path + ", so Emacs has none of its settings.";
  }

  /** Somebody who names files wants to see theirs, and not all of Emacs around them. */
  private boolean needsReserve(Interpreter lisp) {
    return sources.init.isGiven()
        || (name != null
            && declared(lisp.part(Inspector.class).inspection()).stream()
                .noneMatch(member -> member.symbol().name().equals(name)));
  }

  private Consumer<Visit> opening(
      Interpreter lisp, Customizables customizables, @Nullable SetupReserve setup) {
    if (name != null) {
      Member member = find(lisp, customizables, name);
      return visit -> visit.open(member);
    } else if (themes) {
      return Visit::openThemes;
    } else if (setup != null) {
      return visit -> visit.openSetup(setup.packages());
    }
    List<Member> members =
        customizables.outermost(declared(lisp.part(Inspector.class).inspection()));
    if (members.size() > 1) {
      return visit -> visit.openList("Loaded files", members);
    }
    return visit ->
        visit.open(members.isEmpty() ? Member.group(lisp.intern("emacs")) : members.get(0));
  }

  private static List<Member> declared(Inspection inspection) {
    return Stream.of(
            inspection.groups().stream().map(group -> Member.group(group.name())),
            inspection.options().stream().map(option -> Member.option(option.name())),
            inspection.faces().stream().map(one -> new Member(one.name(), Member.Role.FACE)))
        .flatMap(members -> members)
        .distinct()
        .toList();
  }

  private Member find(Interpreter lisp, Customizables customizables, String wanted) {
    Symbol symbol = lisp.intern(wanted);
    customizables.load(Member.option(symbol));
    customizables.load(new Member(symbol, Member.Role.FACE));
    for (Symbol candidate :
        List.of(
            symbol,
            SettingKind.OPTION.resolve(lisp, symbol),
            SettingKind.FACE.resolve(lisp, symbol))) {
      List<Member> found = named(customizables, candidate);
      if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    String near =
        NearNames.among(
            wanted,
            customizables.all().stream()
                .filter(this::isWanted)
                .map(member -> member.symbol().name())
                .sorted()
                .toList());
    String hint = SettingName.hint(near, sources.init.isGiven());
    throw Signals.of(
        "user-error", "Unknown " + (face ? "face " : "group or option ") + wanted + hint);
  }

  private List<Member> named(Customizables customizables, Symbol symbol) {
    return customizables.named(symbol).stream().filter(this::isWanted).toList();
  }

  private boolean isWanted(Member member) {
    return !face || member.role() == Member.Role.FACE;
  }

  /** Most of a configuration needs the editor, so only its errors are worth a word. */
  private String noticeOfFailures(Interpreter lisp) {
    return new Obstacles(lisp, sources)
        .firstStop()
        .map(note -> Obstacles.describe(lisp, note))
        .orElse("");
  }

  /** Says what went wrong in loading, since options may be missing for it. */
  private static String noticeOfSkips(Inspection inspection) {
    int skipped = inspection.skips().size();
    if (skipped == 0) {
      return "";
    }
    return "Loading skipped "
        + skipped
        + (skipped == 1 ? " form: " : " forms, first: ")
        + inspection.skips().get(0).reason();
  }
}
