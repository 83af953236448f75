package org.jelisp.data.buffers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jelisp.data.CharTable;
import org.jelisp.data.LispString;
import org.jelisp.data.Opaque;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Text;
import org.jelisp.data.text.TextProperties;
import org.jspecify.annotations.Nullable;

/**
 * A buffer: named text with point, an accessible part, markers, overlays and local variables.
 * Positions count from 1; only the methods of {@link Text} count from 0.
 *
 * <p>Nothing here checks for read-only text, runs hooks or records undo: {@code
 * builtins.buffers.Edits} does.
 */
public final class Buffer implements Opaque, Text {
  /** The syntax table, or null for the one that the buffer starts with. */
  public @Nullable CharTable syntaxTable;

  /** Whether making and killing the buffer run no hooks. */
  public boolean inhibitsHooks;

  private final Map<Symbol, Object> locals = new LinkedHashMap<>();
  private final Anchors anchors = new Anchors();
  private final OverlaySet overlays = new OverlaySet();
  private BufferText text;
  private @Nullable String name;
  private @Nullable Marker mark;
  private int point = 1;
  private int min = 1;
  private int max = 1;

  public Buffer(String name) {
    this(name, new BufferText());
  }

  /** Makes an indirect buffer, which shares the text of {@code base}. */
  public Buffer(String name, Buffer base) {
    this(name, base.text);
    point = base.point;
    min = base.min;
    max = base.max;
  }

  private Buffer(String name, BufferText text) {
    this.name = name;
    this.text = text;
    text.buffers.add(this);
  }

  public static Buffer from(Object value) {
    if (value instanceof Buffer buffer) {
      return buffer;
    }
    throw Signals.wrongType("bufferp", value);
  }

  /** Returns the name, or null once the buffer is killed. */
  public @Nullable String name() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public boolean isLive() {
    return name != null;
  }

  /** Drops the name, text, markers, overlays and local variables. */
  public void kill() {
    for (Marker marker : anchors.markersIn(0, Integer.MAX_VALUE)) {
      marker.set(null, 0);
    }
    for (Overlay overlay : overlays.all()) {
      overlay.delete();
    }
    name = null;
    locals.clear();
    text.buffers.remove(this);
    text = new BufferText();
    text.buffers.add(this);
    point = 1;
    widen();
  }

  /** Trades text, point, narrowing, markers and overlays with a buffer. Neither shares its text. */
  public void swapText(Buffer other) {
    Runnable mine = contentsInto(other);
    other.contentsInto(this).run();
    mine.run();
  }

  /** Returns an action that gives {@code target} what this buffer holds now. */
  private Runnable contentsInto(Buffer target) {
    BufferText heldText = text;
    Marker heldMark = mark;
    int[] places = {min, max, point};
    List<Runnable> moves = new ArrayList<>();
    for (Marker marker : anchors.markersIn(0, Integer.MAX_VALUE)) {
      int position = marker.position();
      moves.add(() -> marker.set(target, position));
    }
    for (Overlay overlay : overlays.all()) {
      int start = overlay.start();
      int end = overlay.end();
      moves.add(() -> overlay.move(target, start, end));
    }
    return () -> {
      heldText.buffers.set(0, target);
      target.text = heldText;
      target.mark = heldMark;
      target.narrow(places[0], places[1]);
      target.setPoint(places[2]);
      moves.forEach(Runnable::run);
    };
  }

  /** Returns the local variables, oldest first; {@code eval.Variables} manages them. */
  public Map<Symbol, Object> locals() {
    return locals;
  }

  /** Returns the buffers that share this text: the base buffer, then its indirect buffers. */
  public List<Buffer> family() {
    return new ArrayList<>(text.buffers);
  }

  public BufferText text() {
    return text;
  }

  public Anchors anchors() {
    return anchors;
  }

  public OverlaySet overlays() {
    return overlays;
  }

  public Marker mark() {
    if (mark == null) {
      mark = new Marker();
    }
    return mark;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public int charAt(int index) {
    return text.charAt(index);
  }

  public int charAfter(int position) {
    return text.charAt(position - 1);
  }

  public boolean isMultibyte() {
    return text.isMultibyte();
  }

  public int point() {
    return point;
  }

  /** Moves point, no further than the accessible text allows. */
  public void setPoint(int position) {
    point = clamp(position);
  }

  public int pointMin() {
    return min;
  }

  public int pointMax() {
    return max;
  }

  /** Returns the accessible position nearest to {@code position}. */
  public int clamp(int position) {
    return Math.max(min, Math.min(position, max));
  }

  public void narrow(int start, int end) {
    min = start;
    max = end;
    setPoint(point);
  }

  public void widen() {
    narrow(1, length() + 1);
  }

  public boolean isNarrowed() {
    return max - min < length();
  }

  public LispString substringNoProperties(int start, int end) {
    return text.substring(start - 1, end - 1);
  }

  public LispString substring(int start, int end) {
    LispString string = substringNoProperties(start, end);
    TextProperties all = text.properties();
    if (all != null) {
      TextProperties part = new TextProperties();
      part.graft(all, start - 1, end - 1, 0);
      string.setProperties(part.isEmpty() ? null : part);
    }
    return string;
  }

  /** Returns the property list of the character after a position. */
  public Object plistAt(int position) {
    TextProperties all = text.properties();
    return all == null ? Symbol.NIL : all.at(position - 1);
  }

  /**
   * Replaces a range by a string and its properties. Point, markers and overlays follow; at an
   * insertion, point stays in front, and so do markers unless they advance or {@code allAdvance}.
   */
  public void replace(int start, int end, LispString string, boolean allAdvance) {
    int length = string.length();
    text.replace(start - 1, end - 1, string);
    text.noteChange(start - 1, true);
    TextProperties all = text.properties();
    if (all != null && start < end) {
      all.delete(start - 1, end - 1);
    }
    if (all != null && length > 0) {
      all.insert(start - 1, length);
    }
    TextProperties added = string.properties();
    if (added != null) {
      text.ensureProperties().graft(added, 0, length, start - 1);
    }
    for (int i = 0; i < text.buffers.size(); i++) {
      text.buffers.get(i).follow(start, end, length, allAdvance);
    }
  }

  /** Like {@link #replace}, but {@code move} gives the new place of point and of each marker. */
  public void rewrite(int start, int end, LispString string, IntUnaryOperator move) {
    List<Anchor> marks = anchors.all();
    List<Anchor> edges = overlays.edges.all();
    int[] markPositions = moved(marks, move);
    int[] edgePositions = moved(edges, move);
    int newPoint = move.applyAsInt(point);
    replace(start, end, string, false);
    place(anchors, marks, markPositions);
    place(overlays.edges, edges, edgePositions);
    overlays.settle(1, length() + 1);
    setPoint(newPoint);
  }

  private static int[] moved(List<Anchor> anchors, IntUnaryOperator move) {
    return anchors.stream().mapToInt(Anchor::position).map(move).toArray();
  }

  private static void place(Anchors home, List<Anchor> anchors, int[] positions) {
    for (int i = 0; i < positions.length; i++) {
      home.place(anchors.get(i), positions[i]);
    }
  }

  private void follow(int start, int end, int length, boolean allAdvance) {
    min = Anchor.follow(min, false, start, end, length);
    max = Anchor.follow(max, true, start, end, length);
    point = Anchor.follow(point, false, start, end, length);
    anchors.follow(start, end, length, allAdvance);
    overlays.follow(start, end, length, allAdvance);
  }

  @Override
  public String typeName() {
    return "buffer";
  }

  @Override
  public String describe() {
    return name == null ? "killed buffer" : "buffer " + name;
  }
}
