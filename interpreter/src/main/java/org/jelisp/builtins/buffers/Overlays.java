package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.buffers.Overlay;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.lists.Plists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Primitives that make, move and find overlays. */
public final class Overlays {
  private final Interpreter lisp;
  private final PropertyLookup lookup;
  private final Symbol evaporate;

  public Overlays(Interpreter lisp) {
    this.lisp = lisp;
    lookup = lisp.part(PropertyLookup.class);
    evaporate = lisp.intern("evaporate");
  }

  /** Returns the overlays on the character after a position, the newest first. */
  static List<Overlay> at(Buffer buffer, int position) {
    return select(
        buffer.overlays().touching(position, position), overlay -> position < overlay.end());
  }

  private static List<Overlay> select(List<Overlay> candidates, Predicate<Overlay> test) {
    List<Overlay> found = new ArrayList<>(candidates);
    found.removeIf(test.negate());
    Collections.reverse(found);
    return found;
  }

  /** Returns a Lisp list in Emacs's usual order: the overlay that ends last comes first. */
  private static Object byEnd(List<Overlay> overlays) {
    overlays.sort(Comparator.comparingInt(Overlay::end).reversed());
    return Lists.copyOf(overlays);
  }

  /** Deletes the overlays at a position that ask to go once they are empty. */
  void evaporate(Buffer buffer, int position) {
    buffer.overlays().touching(position, position).forEach(this::evaporate);
  }

  private void evaporate(Overlay overlay) {
    if (overlay.start() == overlay.end() && lookup.of(overlay, evaporate) != NIL) {
      overlay.delete();
    }
  }

  /** Return t if OBJECT is an overlay. */
  @Primitive("overlayp")
  static boolean isOverlay(Object object) {
    return object instanceof Overlay;
  }

  /**
   * Return a new overlay from BEG to END in BUFFER. With FRONT-ADVANCE, text inserted at its start
   * stays outside; with REAR-ADVANCE, text inserted at its end goes inside.
   */
  @Primitive("make-overlay")
  Overlay make(
      Object beg,
      Object end,
      @Opt @Nullable Buffer buffer,
      boolean frontAdvance,
      boolean rearAdvance) {
    if (buffer != null && !buffer.isLive()) {
      throw Signals.error("Attempt to create an overlay in a dead buffer");
    }
    return move(new Overlay(frontAdvance, rearAdvance), beg, end, buffer);
  }

  /** Put OVERLAY from BEG to END in BUFFER, by default its own or the current one; return it. */
  @Primitive("move-overlay")
  Overlay move(Overlay overlay, Object beg, Object end, @Opt @Nullable Buffer buffer) {
    Buffer target =
        buffer != null
            ? buffer
            : Objects.requireNonNullElse(overlay.buffer(), lisp.currentBuffer());
    if (!target.isLive()) {
      throw Signals.error("Attempt to move overlay to a dead buffer");
    }
    Region region = Region.between(inside(target, beg), inside(target, end));
    overlay.move(target, region.start(), region.end());
    evaporate(overlay);
    return overlay;
  }

  private static int inside(Buffer buffer, Object position) {
    if (position instanceof Marker marker && marker.buffer() != buffer) {
      throw Signals.of("error", "Marker points into wrong buffer", marker);
    }
    return Math.max(1, Math.min(Region.position(position), buffer.length() + 1));
  }

  /** Take OVERLAY out of its buffer. */
  @Primitive("delete-overlay")
  static void delete(Overlay overlay) {
    overlay.delete();
  }

  /** Return where OVERLAY starts, or nil if it is deleted. */
  @Primitive("overlay-start")
  static Object start(Overlay overlay) {
    return overlay.buffer() == null ? NIL : (Object) (long) overlay.start();
  }

  /** Return where OVERLAY ends, or nil if it is deleted. */
  @Primitive("overlay-end")
  static Object end(Overlay overlay) {
    return overlay.buffer() == null ? NIL : (Object) (long) overlay.end();
  }

  /** Return the buffer of OVERLAY, or nil if it is deleted. */
  @Primitive("overlay-buffer")
  static @Nullable Buffer buffer(Overlay overlay) {
    return overlay.buffer();
  }

  /** Return a copy of the property list of OVERLAY. */
  @Primitive("overlay-properties")
  static Object properties(Overlay overlay) {
    return Plists.copy(overlay.plist);
  }

  /** Give PROP the VALUE in OVERLAY, and return VALUE. */
  @Primitive("overlay-put")
  Object put(Overlay overlay, Object prop, Object value) {
    overlay.plist = Plists.with(overlay.plist, prop, value);
    evaporate(overlay);
    return value;
  }

  /** Return the overlays on the character after POS; the strongest first if SORTED. */
  @Primitive("overlays-at")
  Object overlaysAt(Object pos, @Opt boolean sorted) {
    List<Overlay> found = at(lisp.currentBuffer(), Region.position(pos));
    if (!sorted) {
      return byEnd(found);
    }
    found.sort((a, b) -> lookup.compare(b, a));
    return Lists.copyOf(found);
  }

  /**
   * Return the overlays that share a character with the text from BEG to END. An empty one counts
   * at BEG, between the two, and at END if that ends the buffer.
   */
  @Primitive("overlays-in")
  Object overlaysIn(Object beg, Object end) {
    Buffer buffer = lisp.currentBuffer();
    int from = Region.position(beg);
    int to = Region.position(end);
    Predicate<Overlay> overlaps = overlay -> from < overlay.end() && overlay.start() < to;
    Predicate<Overlay> emptyAtEdge =
        overlay ->
            overlay.start() == overlay.end()
                && (overlay.end() == from || (overlay.end() == to && to == buffer.pointMax()));
    List<Overlay> near = buffer.overlays().touching(Math.min(from, to), Math.max(from, to));
    return byEnd(select(near, overlaps.or(emptyAtEdge)));
  }

  /** Return a list whose one element is the list of all overlays of the current buffer. */
  @Primitive("overlay-lists")
  Object all() {
    return Lists.of(byEnd(select(lisp.currentBuffer().overlays().all(), overlay -> true)));
  }

  /** Return the first place after POS where an overlay starts or ends, or the buffer's end. */
  @Primitive("next-overlay-change")
  int nextChange(Object pos) {
    Buffer buffer = lisp.currentBuffer();
    return buffer.overlays().nextEdge(Region.position(pos), buffer.pointMax());
  }

  /** Return the last place before POS where an overlay starts or ends, or the buffer's start. */
  @Primitive("previous-overlay-change")
  int previousChange(Object pos) {
    Buffer buffer = lisp.currentBuffer();
    return buffer.overlays().previousEdge(Region.position(pos), buffer.pointMin());
  }
}
