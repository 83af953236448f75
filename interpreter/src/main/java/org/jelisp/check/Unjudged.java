package org.jelisp.check;

import java.util.function.Supplier;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.source.Span;

/** A setting whose value was held against no type, and why. */
public record Unjudged(TopForm form, Supplier<Span> span, String name, String reason) {}
