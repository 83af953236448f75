package org.jelisp.repl.session;

import org.jspecify.annotations.Nullable;

/** A completion as it is typed, with the first line of its documentation if there is one. */
public record Suggestion(String text, @Nullable String summary) {}
