package org.jelisp.ui.pages;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelisp.custom.themes.KnownThemes;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Printer;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;
import org.jelisp.ui.themes.ThemePreview;
import org.jspecify.annotations.Nullable;

/** The themes, with check boxes that edit {@code custom-enabled-themes}, and a preview of each. */
final class ThemesPage implements Page {
  private static final int BOX_WIDTH = 4;

  private final Visit visit;
  private final Interpreter lisp;
  private final SettingView enabled;
  private final SettingView trusted;
  private final List<Section> sections = new ArrayList<>();

  /** The line of one theme, and its preview while that is open. */
  private final class Choice implements Section {
    private final Symbol theme;
    private final @Nullable String file;
    private final String origin;
    private @Nullable ThemePreview preview;
    private boolean previewed;

    Choice(Symbol theme, boolean exists) {
      this.theme = theme;
      this.file =
          lisp.call("custom--theme-file", theme) instanceof LispString name
              ? name.toString()
              : null;
      this.origin = exists ? originOf(theme, file) : "cannot be found";
    }

    @Override
    public void render(Sheet sheet) {
      boolean ticked = elementsOf(enabled).contains(theme);
      String hint = ticked ? "Disable this theme." : "Enable this theme, above the others.";
      sheet.button(ticked ? "X" : " ", new Button(this, "box", hint, this::toggle));
      sheet.gap().text(theme.name(), Look.HEADING).gap();
      sheet.button(
          previewed ? "Hide" : "Preview",
          new Button(
              this,
              "preview",
              "Show or hide a sample of its colors.",
              dialogs -> showPreview(!previewed)));
      sheet.gap().excerpt(origin, Look.QUIET).endLine();
      ThemePreview sample = preview;
      if (previewed && sample != null) {
        sheet.indented(BOX_WIDTH, () -> sample.render(sheet));
        sheet.blankLine();
      }
    }

    private void showPreview(boolean shown) {
      previewed = shown;
      if (shown && preview == null) {
        preview = ThemePreview.of(lisp, visit.samples, theme, file);
      }
    }

    private void toggle(Dialogs dialogs) {
      List<Object> themes = elementsOf(enabled);
      if (themes.remove(theme)) {
        propose(themes, null, dialogs);
        return;
      }
      themes.add(0, theme);
      showPreview(true);
      Object hash = file == null ? NIL : lisp.call("custom--theme-file-hash", LispString.of(file));
      Object safe = trusted.draft.shownValue();
      if (hash == NIL || !Lists.isList(safe) || lisp.call("member", hash, safe) != NIL) {
        propose(themes, null, dialogs);
        return;
      }
      dialogs.choose(
          "Its file is a program",
          List.of(
              Dialogs.Item.of(
                  "Trust this file", () -> propose(themes, new Cons(hash, safe), dialogs)),
              Dialogs.Item.of("Have Emacs ask at each start", () -> propose(themes, null, dialogs)),
              Dialogs.Item.of("Cancel", () -> {})),
          0);
    }
  }

  ThemesPage(Visit visit) {
    this.visit = visit;
    this.lisp = visit.lisp;
    this.enabled = visit.view(Member.option(lisp.intern("custom-enabled-themes")));
    this.trusted = visit.view(Member.option(lisp.intern("custom-safe-themes")));
    KnownThemes known = lisp.part(KnownThemes.class);
    Set<Symbol> existing = known.all();
    existing.remove(lisp.intern("use-package"));
    sections.add(this::renderHead);
    Stream.concat(existing.stream(), known.missingAmong(enabled.draft.shownValue()).stream())
        .distinct()
        .sorted(Comparator.comparing(Symbol::name))
        .forEach(theme -> sections.add(new Choice(theme, existing.contains(theme))));
  }

  @Override
  public String title() {
    return "Themes";
  }

  @Override
  public List<Section> sections() {
    return sections;
  }

  /** A theme's file has to be trusted before it is enabled. */
  @Override
  public List<SettingView> settings() {
    return List.of(trusted, enabled);
  }

  private void renderHead(Sheet sheet) {
    String names =
        elementsOf(enabled).stream().map(Printer::princ).collect(Collectors.joining(", "));
    sheet
        .text("Enabled:", Look.HEADING)
        .gap()
        .text(names.isEmpty() ? "none" : names, Look.PLAIN)
        .endLine();
    Status status = enabled.draft.status();
    sheet.text(status.text(), status.look()).endLine();
    if (status == Status.CHANGED) {
      sheet.lines(
          "A theme that your own code enables stays so, whatever is saved here.", Look.QUIET);
    }
    if (sections.size() == 1) {
      sheet.lines("No directory of custom-theme-load-path has a theme.", Look.QUIET);
    }
    sheet.blankLine();
  }

  private void propose(List<Object> themes, @Nullable Object safeThemes, Dialogs dialogs) {
    List<Runnable> before = settings().stream().map(SettingView::checkpoint).toList();
    dialogs.undoable(() -> before.forEach(Runnable::run));
    enabled.draft.propose(Lists.copyOf(themes));
    if (safeThemes != null) {
      trusted.draft.propose(safeThemes);
    }
  }

  private String originOf(Symbol theme, @Nullable String file) {
    if (file != null) {
      return "in "
          + lisp.call(
              "abbreviate-file-name", lisp.call("file-name-directory", LispString.of(file)));
    }
    return lisp.part(KnownThemes.class).comesWithEmacs(theme) ? "comes with Emacs" : "";
  }

  private static List<Object> elementsOf(SettingView option) {
    Object value = option.draft.shownValue();
    return new ArrayList<>(Lists.isList(value) ? Lists.elements(value) : List.of());
  }
}
