package org.jelisp.ui.screen;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.pages.Page;
import org.jelisp.ui.pages.Toolbar;
import org.jelisp.ui.pages.Visit;
import org.jelisp.ui.screen.Frame.Position;
import org.jspecify.annotations.Nullable;

/** The Customize screen: takes input, and tells what is to be seen. */
public final class Screen {
  private static final int MIN_WIDTH = 20;
  private static final int MIN_HEIGHT = 6;

  /** The title, the line under the page, and the keys. */
  private static final int BAR_ROWS = 3;

  private final Visit visit;
  private final Toolbar toolbar;
  private final Overlays overlays = new Overlays();
  private final Controller controller;
  private final Map<Page, Viewport> viewports = new WeakHashMap<>();
  private int width = 80;
  private int height = 24;
  private boolean needsLayout = true;

  public Screen(Visit visit) {
    this.visit = visit;
    this.toolbar = new Toolbar(visit);
    this.controller = new Controller(visit, toolbar, overlays, () -> needsLayout = true);
  }

  public boolean isFinished() {
    return visit.isFinished();
  }

  public void resize(int columns, int rows) {
    width = Math.max(MIN_WIDTH, columns);
    height = Math.max(MIN_HEIGHT, rows);
    needsLayout = true;
    viewport().revealFocus();
  }

  /** Shows a message until the next key, after any that is there. */
  public void tell(String message) {
    overlays.append(message);
  }

  public void handle(Input input) {
    Viewport viewport = viewport();
    overlays.say("", Look.PLAIN);
    String failure = visit.attempt(() -> controller.handle(input, viewport));
    if (failure != null) {
      overlays.say(failure, Look.PROBLEM);
    }
  }

  public Frame frame() {
    Viewport viewport = viewport();
    List<Row> rows = viewport.rows();
    Position focus = viewport.focusInView();
    if (overlays.menu != null) {
      overlays.menu.draw(rows, width, focus != null ? focus : new Position(1, 0));
    }
    rows.add(0, Bars.title(visit.page().title(), viewport.progress(), width));
    rows.add(Row.of("─".repeat(width - 1), Look.QUIET));
    rows.addAll(notes(viewport));
    rows.add(Bars.keys(keys(viewport), width - 1));
    return new Frame(rows, cursor(viewport, rows.size()));
  }

  /** Returns the whole page as plain text, for where there is no terminal. */
  public String text() {
    StringBuilder text =
        new StringBuilder(TerminalText.harmless(Bars.heading(visit.page().title()))).append('\n');
    Layout layout = newLayout();
    for (int i = 0; i < layout.size(); i++) {
      layout.sheet(i).rows().forEach(row -> text.append(row.text().stripTrailing()).append('\n'));
    }
    return text.toString().stripTrailing() + "\n";
  }

  private List<Bars.KeyHint> keys(Viewport viewport) {
    return overlays.menu != null
        ? Bars.MENU_KEYS
        : overlays.query != null
            ? Bars.SEARCH_KEYS
            : Bars.keysFor(viewport.focus.control(), visit.canGoBack());
  }

  private @Nullable Position cursor(Viewport viewport, int rowCount) {
    if (overlays.query != null) {
      return new Position(rowCount - 2, Math.min(width - 2, Overlays.promptCursor(overlays.query)));
    }
    Position focus = viewport.focusInView();
    boolean typing = overlays.menu == null && viewport.focus.control() instanceof Field;
    return typing && focus != null ? new Position(focus.row() + 1, focus.column()) : null;
  }

  /** Returns the viewport of the present page, with a new layout if anything has changed. */
  private Viewport viewport() {
    Viewport viewport = viewports.get(visit.page());
    if (viewport == null) {
      viewport = new Viewport(newLayout(), visit.page().firstSection() + 1);
      viewports.put(visit.page(), viewport);
    } else if (needsLayout) {
      viewport.show(newLayout());
    }
    needsLayout = false;
    Overlays.FocusRequest request = overlays.takeFocusRequest();
    if (request != null) {
      viewport.revealFocus().seek(request.section(), request.identity(), request.skipped());
    }
    viewport.settle(Math.max(1, height - notes(viewport).size() - BAR_ROWS));
    return viewport;
  }

  private Layout newLayout() {
    // The last column stays empty: terminals disagree on what writing there does.
    return new Layout(visit, toolbar, width - 1);
  }

  private List<Row> notes(Viewport viewport) {
    return overlays.rows(viewport.focus.control().hint(), width - 1);
  }
}
