package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** What a type's keywords say, its own or inherited: its labels, and how it sits in a list. */
public final class Declaration {
  private final Widgets widgets;
  private final Cons widget;
  private final boolean inline;

  Declaration(Widgets widgets, Cons widget) {
    this.widgets = widgets;
    this.widget = widget;
    this.inline = widgets.get(widget, widgets.inline) != NIL;
  }

  /** Returns the converted widget, which Lisp functions in the keywords take as first argument. */
  public Cons widget() {
    return widget;
  }

  /** Returns the name at the head of the type, such as {@code repeat}. */
  public String name() {
    return Printer.princ(widget.car);
  }

  /** Tells whether the type is the named one, or derives from it. */
  public boolean isA(String typeName) {
    return widgets.isA(widget, typeName);
  }

  /** Returns the value of a keyword such as {@code ":options"}, or nil. */
  public Object get(String keyword) {
    return widgets.get(widget, keyword);
  }

  public boolean isInline() {
    return inline;
  }

  /** Returns the label, which for most types has a standard value such as "Integer". */
  public @Nullable String tag() {
    return text(":tag");
  }

  /** Returns the label in a menu of alternatives. */
  public @Nullable String menuTag() {
    String own = text(":menu-tag");
    return own != null ? own : tag();
  }

  public @Nullable String format() {
    return text(":format");
  }

  public @Nullable String doc() {
    return text(":doc");
  }

  /** Returns the hint if it is a string; a function is left to {@link #get}. */
  public @Nullable String helpEcho() {
    return text(":help-echo");
  }

  private @Nullable String text(String keyword) {
    return get(keyword) instanceof LispString text ? text.toString() : null;
  }
}
