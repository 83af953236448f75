package org.jelisp.ui.screen;

import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Control;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.pages.Toolbar;
import org.jelisp.ui.pages.Visit;

/** Does what the user's input asks for. */
final class Controller {
  private final Visit visit;
  private final Toolbar toolbar;
  private final Overlays overlays;
  private final Keymap keymap;
  private final EditHistory history;
  private final FieldKeys fieldKeys = new FieldKeys();
  private final Runnable onChange;
  private String lastQuery = "";

  /** {@code onChange} is run before anything that may call for a new layout. */
  Controller(Visit visit, Toolbar toolbar, Overlays overlays, Runnable onChange) {
    this.visit = visit;
    this.toolbar = toolbar;
    this.overlays = overlays;
    this.keymap = new Keymap(overlays);
    this.history = new EditHistory(visit, overlays);
    this.onChange = onChange;
  }

  void handle(Input pressed, Viewport viewport) {
    Input input = keymap.translate(pressed);
    if (input == Key.LEAVE || input == Key.SET || input == Key.SAVE || input == Key.UNDO) {
      overlays.close();
    }
    if (input == Key.UNDO) {
      change(history::undo);
    } else if (input instanceof Input.Click click && !overlays.isOpen()) {
      if (viewport.click(click.row() - 1, click.column())) {
        history.record(input, viewport.focus, () -> pressIfButton(viewport.focus.control()));
      }
    } else if (input != null) {
      history.record(input, viewport.focus, () -> dispatch(input, viewport));
    }
  }

  private void dispatch(Input input, Viewport viewport) {
    if (overlays.menu != null) {
      Runnable picked = overlays.menu.handle(input);
      if (picked != null) {
        overlays.close();
        change(picked);
      }
    } else if (overlays.query != null) {
      editQuery(input, overlays.query);
    } else if (input instanceof Input.Wheel wheel) {
      viewport.scroll(wheel.rows());
    } else if (viewport.focus.control() instanceof Field field && edit(input, field)) {
      viewport.revealFocus();
    } else if (input instanceof Input.Typed typed) {
      type(typed.text(), viewport);
    } else if (input instanceof Key key) {
      press(key, viewport);
    }
  }

  private boolean edit(Input input, Field field) {
    String before = field.text();
    boolean applied = fieldKeys.apply(input, field);
    if (!field.text().equals(before)) {
      onChange.run();
    }
    return applied;
  }

  private void editQuery(Input input, Field query) {
    if (input == Key.SEARCH && query.text().isEmpty()) {
      query.replace(lastQuery);
    } else if (input == Key.ENTER || input == Key.SEARCH || input == Key.ESCAPE) {
      overlays.close();
      if (input != Key.ESCAPE && !query.text().isBlank()) {
        lastQuery = query.text().strip();
        change(() -> visit.search(lastQuery, overlays));
      }
    } else {
      fieldKeys.apply(input, query);
    }
  }

  private void type(String letter, Viewport viewport) {
    switch (letter) {
      case " " -> press(Key.ENTER, viewport);
      case "/" -> press(Key.SEARCH, viewport);
      case "?" -> press(Key.HELP, viewport);
      case "n" -> press(Key.NEXT, viewport);
      case "p" -> press(Key.PREVIOUS, viewport);
      case "q" -> press(Key.LEAVE, viewport);
      case "b" -> change(visit::openTree);
      case "t" -> change(visit::openThemes);
      default -> {}
    }
  }

  private void press(Key key, Viewport viewport) {
    switch (key) {
      case NEXT, RIGHT -> viewport.revealFocus().step(1);
      case PREVIOUS, LEFT -> viewport.revealFocus().step(-1);
      case UP -> viewport.moveVertically(-1);
      case DOWN -> viewport.moveVertically(1);
      case PAGE_UP -> viewport.turnPage(-1);
      case PAGE_DOWN -> viewport.turnPage(1);
      case HOME, TOP -> viewport.toTop();
      case END, BOTTOM -> viewport.revealFocus().toEnd();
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
    Control focused = viewport.focus.control();
    if (focused instanceof Field field && key == Key.COMPLETE) {
      change(() -> overlays.complete(field));
    } else if (focused instanceof Field && key == Key.ENTER) {
      viewport.revealFocus().step(1);
    } else if (focused instanceof Field) {
      viewport.revealFocus().stepToButton();
    } else if (key == Key.ESCAPE) {
      change(visit::goBack);
    } else if (key == Key.ENTER) {
      pressIfButton(viewport.revealFocus().control());
    }
  }

  private void pressIfButton(Control control) {
    if (control instanceof Button button) {
      change(() -> button.action().accept(overlays));
    }
  }

  private void change(Runnable action) {
    onChange.run();
    action.run();
  }
}
