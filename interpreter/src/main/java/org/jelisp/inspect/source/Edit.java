package org.jelisp.inspect.source;

/** A change to source text. An empty span inserts, and an empty replacement deletes. */
public record Edit(Span span, String replacement) {}
