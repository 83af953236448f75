package org.jelisp.ui.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Control;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.layout.Sheet;
import org.jelisp.ui.pages.Page;
import org.jelisp.ui.pages.Toolbar;
import org.jelisp.ui.pages.Visit;
import org.jelisp.ui.screen.Frame.Position;
import org.jspecify.annotations.Nullable;

/** The Customize screen: takes input, and tells what is to be seen. */
public final class Screen {
  private static final int MIN_WIDTH = 20;
  private static final int MIN_HEIGHT = 6;

  private final Visit visit;
  private final Toolbar toolbar;
  private final Overlays overlays = new Overlays();
  private final Map<Page, Viewport> viewports = new WeakHashMap<>();
  private int width = 80;
  private int height = 24;
  private boolean needsLayout = true;

  public Screen(Visit visit) {
    this.visit = visit;
    this.toolbar = new Toolbar(visit);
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
    String failure = visit.attempt(() -> dispatch(input, viewport));
    if (failure != null) {
      overlays.say(failure, Look.PROBLEM);
    }
  }

  public Frame frame() {
    Viewport viewport = viewport();
    List<Row> notes = overlays.rows(viewport.focused().hint(), width - 1);
    List<Row> rows = new ArrayList<>(viewport.rows(Math.max(1, height - notes.size() - 3)));
    Position focus = viewport.focusInView();
    if (overlays.menu != null) {
      overlays.menu.draw(rows, width, focus != null ? focus : new Position(1, 0));
    }
    rows.add(0, Bars.title(visit.page().title(), viewport.progress(), width));
    rows.add(Row.of("─".repeat(width - 1), Look.QUIET));
    rows.addAll(notes);
    rows.add(Bars.keys(keys(viewport), width - 1));
    return new Frame(rows, cursor(viewport, rows.size()));
  }

  /** Returns the whole page as plain text, for where there is no terminal. */
  public String text() {
    StringBuilder text =
        new StringBuilder(TerminalText.harmless(Bars.heading(visit.page().title()))).append('\n');
    Sheet sheet = new Sheet(width - 1);
    layOut(sheet);
    sheet.rows().forEach(row -> text.append(row.text().stripTrailing()).append('\n'));
    return text.toString().stripTrailing() + "\n";
  }

  private List<String> keys(Viewport viewport) {
    return overlays.menu != null
        ? Bars.MENU_KEYS
        : overlays.query != null
            ? Bars.SEARCH_KEYS
            : Bars.keysFor(viewport.focused(), visit.canGoBack());
  }

  private @Nullable Position cursor(Viewport viewport, int rowCount) {
    if (overlays.query != null) {
      return new Position(rowCount - 2, Math.min(width - 2, Overlays.promptCursor(overlays.query)));
    }
    Position focus = viewport.focusInView();
    boolean typing = overlays.menu == null && viewport.focused() instanceof Field;
    return typing && focus != null ? new Position(focus.row() + 1, focus.column()) : null;
  }

  /** Returns the viewport of the present page, laid out anew if anything has changed. */
  private Viewport viewport() {
    Viewport viewport = viewports.computeIfAbsent(visit.page(), page -> new Viewport());
    if (needsLayout) {
      needsLayout = false;
      // The last column stays empty: terminals disagree on what writing there does.
      Sheet sheet = new Sheet(width - 1);
      viewport.show(sheet, layOut(sheet));
    }
    if (overlays.focusRequest != null) {
      viewport.focus(overlays.focusRequest.identity(), overlays.focusRequest.skipped());
      overlays.focusRequest = null;
    }
    return viewport;
  }

  /** Lays out the top buttons and the page, and returns how many rows the buttons take. */
  private int layOut(Sheet sheet) {
    toolbar.render(sheet);
    int toolbarRows = sheet.rows().size();
    String failure = visit.attempt(() -> visit.page().render(sheet));
    if (failure != null) {
      sheet.lines("! The rest cannot be shown: " + failure, Look.PROBLEM);
    }
    return toolbarRows;
  }

  private void dispatch(Input input, Viewport viewport) {
    if (overlays.menu != null) {
      Runnable picked = overlays.menu.handle(input);
      if (picked != null) {
        overlays.menu = null;
        change(picked);
      }
    } else if (overlays.query != null) {
      editQuery(input, overlays.query);
    } else if (input instanceof Input.Wheel wheel) {
      viewport.scroll(wheel.rows());
    } else if (input instanceof Input.Click click) {
      if (viewport.click(click.row() - 1, click.column())
          && viewport.focused() instanceof Button button) {
        change(() -> button.action().accept(overlays));
      }
    } else if (viewport.focused() instanceof Field field && edit(input, field)) {
      viewport.revealFocus();
    } else if (input instanceof Input.Typed typed) {
      type(typed.text(), viewport);
    } else if (input instanceof Key key) {
      press(key, viewport);
    }
  }

  private boolean edit(Input input, Field field) {
    String before = field.text();
    boolean applied = FieldKeys.apply(input, field);
    needsLayout |= !field.text().equals(before);
    return applied;
  }

  private void editQuery(Input input, Field query) {
    if (input == Key.ENTER || input == Key.ESCAPE || input == Key.LEAVE) {
      overlays.query = null;
      if (input == Key.ENTER && !query.text().isBlank()) {
        change(() -> visit.search(query.text().strip(), overlays));
      }
    } else {
      FieldKeys.apply(input, query);
    }
  }

  private void type(String letter, Viewport viewport) {
    switch (letter) {
      case " " -> press(Key.ENTER, viewport);
      case "/" -> press(Key.SEARCH, viewport);
      case "?" -> press(Key.HELP, viewport);
      case "q" -> press(Key.LEAVE, viewport);
      case "b" -> change(visit::openTree);
      default -> {}
    }
  }

  private void press(Key key, Viewport viewport) {
    switch (key) {
      case NEXT, RIGHT -> viewport.step(1);
      case PREVIOUS, LEFT -> viewport.step(-1);
      case UP -> viewport.moveVertically(-1);
      case DOWN -> viewport.moveVertically(1);
      case PAGE_UP -> viewport.turnPage(-1);
      case PAGE_DOWN -> viewport.turnPage(1);
      case HOME -> viewport.toTop();
      case END -> viewport.moveFocusTo(-1);
      case ENTER, ESCAPE, COMPLETE -> pressOnFocus(key, viewport);
      case SET -> change(() -> toolbar.set(overlays));
      case SAVE -> change(() -> toolbar.save(overlays));
      case LEAVE -> change(() -> toolbar.finish(overlays));
      case SEARCH -> overlays.query = new Field("", "", null);
      case HELP ->
          change(
              visit.page() instanceof KeysPage
                  ? visit::goBack
                  : () -> visit.open(new KeysPage(visit)));
      default -> {}
    }
  }

  private void pressOnFocus(Key key, Viewport viewport) {
    Control focused = viewport.focused();
    if (focused instanceof Field field && key == Key.COMPLETE) {
      change(() -> overlays.complete(field));
    } else if (focused instanceof Field && key == Key.ENTER) {
      viewport.step(1);
    } else if (focused instanceof Field) {
      viewport.stepToButton();
    } else if (key == Key.ESCAPE) {
      change(visit::goBack);
    } else if (key == Key.ENTER && focused instanceof Button button) {
      viewport.revealFocus();
      change(() -> button.action().accept(overlays));
    }
  }

  private void change(Runnable action) {
    needsLayout = true;
    action.run();
  }
}
