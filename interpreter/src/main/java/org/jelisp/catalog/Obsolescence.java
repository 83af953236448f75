package org.jelisp.catalog;

import org.jspecify.annotations.Nullable;

/** The version, such as "24.3" or "Org 9.4", that gave a name up, and the name to use instead. */
public record Obsolescence(@Nullable String since, @Nullable String replacement) {}
