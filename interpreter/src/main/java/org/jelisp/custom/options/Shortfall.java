package org.jelisp.custom.options;

import org.jelisp.data.errors.LispSignal;
import org.jspecify.annotations.Nullable;

/**
 * A call of an option's setter that failed, or that left the option with another value than it was
 * given. Either may come only of the editor's absence, so the value asked for stays the user's.
 *
 * @param left the variable's value after the call, or null if it was void
 */
public record Shortfall(Object asked, @Nullable Object left, @Nullable LispSignal failure) {}
