package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jelisp.custom.types.Step.Way;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** The model's answers, for Lisp. */
public final class TypePrimitives {
  private final Interpreter lisp;
  private final Widgets widgets;
  private final Types types;

  public TypePrimitives(Interpreter lisp) {
    this.lisp = lisp;
    this.widgets = lisp.part(Widgets.class);
    this.types = lisp.part(Types.class);
  }

  /**
   * Return nil if VALUE fits the customization TYPE, or else a string that says where and why not.
   * For example: element 3, value of key "b": expected an integer or nil, found "7".
   */
  @Primitive("custom-type-explain")
  @Nullable String explain(Object type, Object value) {
    Mismatch mismatch = mismatchOf(type, value);
    return mismatch == null ? null : mismatch.message();
  }

  /**
   * Return nil if VALUE fits the customization TYPE, or else a plist about the part at fault. :path
   * lists the steps to it: (element N), car, cdr, key or (value-of-key KEY). :expected and :found
   * are strings. :value is the part, unless that is missing.
   */
  @Primitive("custom-type-mismatch")
  Object mismatch(Object type, Object value) {
    Mismatch mismatch = mismatchOf(type, value);
    if (mismatch == null) {
      return NIL;
    }
    Object part = mismatch.part();
    return Lists.ofRange(
        new Object[] {
          lisp.intern(":path"), Lists.copyOf(mismatch.path().stream().map(this::toLisp).toList()),
          lisp.intern(":expected"), LispString.of(mismatch.expected()),
          lisp.intern(":found"), LispString.of(mismatch.found())
        },
        0,
        part == null ? NIL : Lists.of(widgets.value, part));
  }

  /** Return the customization TYPE in plain words, such as "a list of strings". */
  @Primitive("custom-type-describe")
  String describe(Object type) {
    return Types.describe(types.compile(type));
  }

  /** Return t if VALUE fits WIDGET by the rule of the standard :match function MATCHER. */
  @Primitive("widget--match")
  boolean match(Symbol matcher, Cons widget, Object value) {
    return types.fits(new TypeCompiler(lisp, widgets).compileAs(matcher, widget), value);
  }

  /**
   * Split VALUES into (TAKEN . REST) for WIDGET, spliced as the kind that MATCHER tests, or nil.
   */
  @Primitive("widget--splice")
  Object splice(Symbol matcher, Cons widget, Object values) {
    Type type = new TypeCompiler(lisp, widgets).compileAs(matcher, widget);
    List<Part> parts = new ArrayList<>();
    return takenAndRest(parts, splicer().splice(type, values, parts));
  }

  /**
   * Return (TAKEN . REST) if WIDGET can take the start of the list VALUES, or else nil. It takes
   * one element, or any number if it is spliced.
   */
  @Primitive("widget-match-inline")
  Object matchInline(Cons widget, Object values) {
    Type type = new TypeCompiler(lisp, widgets).compileWidget(widget);
    List<Part> parts = new ArrayList<>();
    return takenAndRest(parts, splicer().offer(0, type, values, parts));
  }

  private Splicer splicer() {
    return new Matcher(lisp, Stance.STRICT).splicer();
  }

  private static Object takenAndRest(List<Part> parts, @Nullable Object rest) {
    return rest == null ? NIL : new Cons(Part.elements(parts), rest);
  }

  private @Nullable Mismatch mismatchOf(Object type, Object value) {
    return types.explain(types.compile(type), value);
  }

  private Object toLisp(Step step) {
    Symbol way = lisp.intern(step.way().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    return step.way() == Way.ELEMENT || step.way() == Way.VALUE_OF_KEY
        ? Lists.of(way, step.argument())
        : way;
  }
}
