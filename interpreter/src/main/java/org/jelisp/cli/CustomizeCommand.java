package org.jelisp.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.Inspector;
import org.jelisp.ui.Customize;
import org.jelisp.ui.pages.Customizables;
import org.jelisp.ui.pages.Member;
import org.jelisp.ui.pages.Visit;
import org.jelisp.ui.pages.Workplace;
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
  @Mixin LoadOptions declarations = new LoadOptions();
  @Mixin CustomFileOption customFile = new CustomFileOption();
  @Mixin ForceOption force = new ForceOption();

  @Option(
      names = "--face",
      description = "NAME is a face, even if a group or an option has that name too.")
  boolean face;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A group, an option or a face (default: what the loaded files declare).")
  @Nullable String name;

  @Override
  public Integer call() {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    CustomFile file = customFile.file(lisp);
    force.applyTo(lisp);
    Inspector inspector = lisp.part(Inspector.class);
    try {
      declarations.inspectIn(lisp);
      inspector.contain(file::load);
      Consumer<Visit> opening = inspector.compute(() -> opening(lisp, inspector.inspection()));
      new Customize(lisp, new Workplace(() -> file, inspector::contain, false))
          .show(opening, notice(inspector.inspection()));
      return 0;
    } catch (LispSignal refusal) {
      return SettingCommand.refuse(lisp, refusal);
    }
  }

  private Consumer<Visit> opening(Interpreter lisp, Inspection inspection) {
    Customizables customizables = new Customizables(lisp);
    List<Member> members =
        name != null
            ? List.of(find(lisp, customizables, name))
            : customizables.outermost(declared(inspection));
    if (members.size() > 1) {
      return visit -> visit.openList("Loaded files", members);
    }
    return visit ->
        visit.open(members.isEmpty() ? Member.group(lisp.intern("emacs")) : members.get(0));
  }

  private static List<Member> declared(Inspection inspection) {
    return Stream.of(
            inspection.groups().stream().map(group -> Member.group(group.name())),
            inspection.options().stream()
                .map(option -> new Member(option.name(), Member.Role.OPTION)),
            inspection.faces().stream().map(one -> new Member(one.name(), Member.Role.FACE)))
        .flatMap(members -> members)
        .distinct()
        .toList();
  }

  private Member find(Interpreter lisp, Customizables customizables, String wanted) {
    Symbol symbol = lisp.intern(wanted);
    customizables.load(symbol);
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
    String near = NearNames.symbol(lisp, wanted, other -> !named(customizables, other).isEmpty());
    String hint =
        near != null ? "; did you mean " + near + "?" : "; name the file that declares it with -l";
    throw Signals.of(
        "user-error", "Unknown " + (face ? "face " : "group or option ") + wanted + hint);
  }

  private List<Member> named(Customizables customizables, Symbol symbol) {
    return customizables.named(symbol).stream()
        .filter(member -> !face || member.role() == Member.Role.FACE)
        .toList();
  }

  /** Says what went wrong in loading, since options may be missing for it. */
  private static String notice(Inspection inspection) {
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
