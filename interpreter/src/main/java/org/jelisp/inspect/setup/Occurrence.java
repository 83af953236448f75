package org.jelisp.inspect.setup;

/**
 * A name in a library.
 *
 * @param file the library's absolute file name
 * @param offset where in its text the top-level form begins
 * @param related another name, for the roles that have one, or else the empty string
 */
public record Occurrence(String name, NameRole role, String file, int offset, String related) {}
