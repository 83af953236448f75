package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import java.util.Collection;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Overlay;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.lists.Plists;
import org.jelisp.data.text.Text;
import org.jelisp.data.text.TextProperties;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Finds the value of a property in text and overlays. */
public final class PropertyLookup {
  private final Interpreter lisp;
  private final Symbol category;
  private final Symbol priority;
  private final Symbol aliases;
  private final Symbol defaults;

  public PropertyLookup(Interpreter lisp) {
    this.lisp = lisp;
    category = lisp.intern("category");
    priority = lisp.intern("priority");
    aliases = lisp.intern("char-property-alias-alist");
    defaults = lisp.intern("default-text-properties");
  }

  /** Tells whether a buffer may have text properties or overlays. */
  static boolean hasAny(Buffer buffer) {
    return buffer.text().properties() != null || !buffer.overlays().isEmpty();
  }

  /** Returns a property of text that has the list {@code plist}. */
  Object in(Object plist, Object property) {
    Object value = find(plist, property);
    return value == null ? Lists.plistGet(lisp.valueOrNil(defaults), property) : value;
  }

  /** Return the value of PROP in OVERLAY, or in the symbol that is its `category'. */
  @Primitive("overlay-get")
  Object of(Overlay overlay, Object prop) {
    Object value = find(overlay.plist, prop);
    return value == null ? NIL : value;
  }

  private @Nullable Object find(Object plist, Object property) {
    Object value = Plists.find(plist, property);
    if (value != null || plist == NIL) {
      return value;
    }
    value =
        Plists.find(plist, category) instanceof Symbol symbol ? lisp.get(symbol, property) : NIL;
    Object others = Lists.cdrSafe(Lists.assq(property, lisp.valueOrNil(aliases)));
    for (; value == NIL && others instanceof Cons cell; others = cell.cdr) {
      value = Lists.plistGet(plist, cell.car);
    }
    return value == NIL ? null : value;
  }

  /** Returns a text property of the character after a position. */
  public Object ofText(Buffer buffer, int position, Object property) {
    return in(position < buffer.pointMax() ? buffer.plistAt(position) : NIL, property);
  }

  /** Returns a property of the character after a position, from an overlay if one has it. */
  public Object ofChar(Buffer buffer, int position, Object property) {
    Overlay overlay =
        buffer.overlays().isEmpty() ? null : strongest(Overlays.at(buffer, position), property);
    return overlay == null ? ofText(buffer, position, property) : of(overlay, property);
  }

  /** Returns the overlay that decides a property among those that have it. */
  @Nullable Overlay strongest(Collection<Overlay> overlays, Object property) {
    Overlay best = null;
    for (Overlay overlay : overlays) {
      if (of(overlay, property) != NIL && (best == null || compare(overlay, best) > 0)) {
        best = overlay;
      }
    }
    return best;
  }

  /** Orders overlays by priority; among equals the one that starts later or ends sooner wins. */
  int compare(Overlay a, Overlay b) {
    int order = Long.compare(rank(a), rank(b));
    order = order != 0 ? order : Integer.compare(a.start(), b.start());
    return order != 0 ? order : Integer.compare(b.end(), a.end());
  }

  private long rank(Overlay overlay) {
    Object value = of(overlay, priority);
    return (value instanceof Cons pair ? pair.car : value) instanceof Long number ? number : 0;
  }

  /** Return the properties of the character after POSITION in OBJECT, a string or buffer. */
  @Primitive("text-properties-at")
  Object plistAt(Object position, @Opt Object object) {
    Propertied text = Propertied.of(lisp, object);
    return Plists.copy(text.plistAt(text.position(position)));
  }

  /** Return the property PROP of the character after POSITION in OBJECT, a string or buffer. */
  @Primitive("get-text-property")
  Object textProperty(Object position, Object prop, @Opt Object object) {
    Propertied text = Propertied.of(lisp, object);
    return in(text.plistAt(text.position(position)), prop);
  }

  /** Return the property PROP at POSITION in OBJECT, from an overlay or else from the text. */
  @Primitive("get-char-property")
  Object charProperty(Object position, Object prop, @Opt Object object) {
    return charPropertyAndOverlay(position, prop, object).car;
  }

  /**
   * Return (VALUE . OVERLAY) for PROP at POSITION in OBJECT; OVERLAY is nil for a text property.
   */
  @Primitive("get-char-property-and-overlay")
  Cons charPropertyAndOverlay(Object position, Object prop, @Opt Object object) {
    if (Propertied.of(lisp, object).object() instanceof Buffer buffer) {
      int at = Region.position(position);
      if (at != buffer.clamp(at)) {
        throw Signals.argsOutOfRange(position);
      }
      Overlay overlay = strongest(Overlays.at(buffer, at), prop);
      if (overlay != null) {
        return new Cons(of(overlay, prop), overlay);
      }
    }
    return new Cons(textProperty(position, prop, object), NIL);
  }

  /** Return the property lists of the string OBJECT, as a list of (START END PLIST). */
  @Primitive("object-intervals")
  Object intervals(Object object) {
    Propertied text = Propertied.of(lisp, object);
    TextProperties properties = text.properties();
    ListBuilder intervals = new ListBuilder();
    if (properties != null) {
      for (TextProperties.Run run : properties.runs(0, ((Text) text.object()).length())) {
        intervals.add(Lists.of((long) run.start(), (long) run.end(), Plists.copy(run.plist())));
      }
    }
    return intervals.build();
  }
}
