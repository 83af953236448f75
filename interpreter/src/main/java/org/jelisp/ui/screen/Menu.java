package org.jelisp.ui.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jelisp.ui.layout.Dialogs.Item;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.screen.Frame.Position;
import org.jspecify.annotations.Nullable;

/** A box of items over the page. Typing narrows it to the items that contain the text. */
final class Menu {
  private static final int MAX_ITEMS_SHOWN = 12;
  private static final int MIN_WIDTH = 24;

  /** The columns of the border and of the space inside it. */
  private static final int FRAME_WIDTH = 6;

  private final String title;
  private final List<Item> all;
  private final int labelWidth;
  private final Field filter = new Field("", "", null);
  private List<Item> items;
  private int selected;
  private int first;
  private int shown = MAX_ITEMS_SHOWN;
  private Position corner = new Position(0, 0);
  private int width;

  Menu(String title, List<Item> items, int preferred) {
    this.title = title;
    this.all = items;
    this.items = items;
    this.labelWidth =
        Stream.concat(Stream.of(title), items.stream().map(Item::label))
            .mapToInt(label -> Row.of(label, Look.PLAIN).width())
            .max()
            .orElse(0);
    select(preferred, 1);
  }

  /** Returns what is to be done once the menu has closed, or null if it stays open. */
  @Nullable Runnable handle(Input input) {
    if (input instanceof Input.Click click) {
      return click(click.row() - corner.row() - 1, click.column() - corner.column());
    } else if (input instanceof Input.Wheel wheel) {
      move(Integer.signum(wheel.rows()));
    } else if (input instanceof Input.Typed || input == Key.BACKSPACE) {
      new FieldKeys().apply(input, filter);
      narrow();
    } else if (input instanceof Key key) {
      return press(key);
    }
    return null;
  }

  /** Draws the box over the rows, next to an anchor if there is room. */
  void draw(List<Row> rows, int columns, Position anchor) {
    shown = Math.max(1, Math.min(Math.min(all.size(), MAX_ITEMS_SHOWN), rows.size() - 2));
    first = Math.max(Math.min(first, selected), selected - shown + 1);
    width = Math.min(columns, Math.max(MIN_WIDTH, labelWidth + FRAME_WIDTH));
    int height = shown + 2;
    int below = anchor.row() + 1;
    int top =
        below + height <= rows.size()
            ? below
            : anchor.row() >= height ? anchor.row() - height : Math.max(0, rows.size() - height);
    corner = new Position(top, Math.max(0, Math.min(anchor.column(), columns - width)));
    List<Row> box = box();
    for (int i = 0; i < box.size() && top + i < rows.size(); i++) {
      rows.set(top + i, rows.get(top + i).covered(corner.column(), box.get(i)));
    }
  }

  private @Nullable Runnable press(Key key) {
    switch (key) {
      case ENTER -> {
        return action(selected);
      }
      case ESCAPE -> {
        return () -> {};
      }
      case UP, PREVIOUS -> move(-1);
      case DOWN, NEXT -> move(1);
      case PAGE_UP -> move(-shown);
      case PAGE_DOWN -> move(shown);
      case HOME, TOP -> select(0, 1);
      case END, BOTTOM -> select(items.size() - 1, -1);
      default -> {}
    }
    return null;
  }

  private @Nullable Runnable click(int row, int column) {
    if (row < -1 || row > shown || column < 0 || column >= width) {
      return () -> {};
    }
    return row >= 0 && row < shown ? action(first + row) : null;
  }

  private @Nullable Runnable action(int index) {
    return index < items.size() ? items.get(index).action() : null;
  }

  private void move(int distance) {
    select(Math.max(0, Math.min(items.size() - 1, selected + distance)), Integer.signum(distance));
  }

  /** Selects the first item that can be picked, looking from one on in a direction. */
  private void select(int from, int direction) {
    for (int i = from; i >= 0 && i < items.size(); i += direction) {
      if (items.get(i).action() != null) {
        selected = i;
        return;
      }
    }
  }

  /** Keeps the items that contain the typed text, those that start with it first. */
  private void narrow() {
    String wanted = filter.text().toLowerCase(Locale.ROOT);
    items =
        all.stream()
            .filter(item -> item.label().toLowerCase(Locale.ROOT).contains(wanted))
            .sorted(
                Comparator.comparing(
                    item -> !item.label().toLowerCase(Locale.ROOT).startsWith(wanted)))
            .toList();
    selected = 0;
    select(0, 1);
  }

  private List<Row> box() {
    List<Row> box = new ArrayList<>();
    box.add(border("┌", Row.of(" " + title + " ", Look.HEADING), "┐"));
    Row side = Row.of("│", Look.QUIET);
    for (int i = first; i < first + shown; i++) {
      box.add(side.followedBy(itemRow(i)).followedBy(side));
    }
    String typed = filter.text().isEmpty() ? "" : " " + filter.text() + " ";
    String place =
        items.isEmpty()
            ? " no match "
            : items.size() > shown ? " " + (selected + 1) + " of " + items.size() + " " : "";
    box.add(border("└", Row.of(typed, Look.HEADING).followedBy(Row.of(place, Look.QUIET)), "┘"));
    return box;
  }

  private Row itemRow(int index) {
    if (index >= items.size()) {
      return Row.BLANK.fitted(width - 2, Look.PLAIN);
    }
    Item item = items.get(index);
    boolean current = index == selected && item.action() != null;
    Look around = current ? Look.INVERSE : Look.PLAIN;
    // A sample keeps its own look, even when it is selected.
    Look label = item.look().equals(Look.PLAIN) ? around : item.look();
    return Row.of(current ? "> " : "  ", around)
        .followedBy(Row.of(item.label(), label))
        .fitted(width - 2, around);
  }

  private Row border(String left, Row text, String right) {
    Row inner = Row.of("─", Look.QUIET).followedBy(text).shortened(width - 2);
    return Row.of(left, Look.QUIET)
        .followedBy(inner)
        .followedBy(Row.of("─".repeat(Math.max(0, width - 2 - inner.width())) + right, Look.QUIET));
  }
}
