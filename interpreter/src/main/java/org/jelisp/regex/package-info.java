/** Emacs regexps: a parser, a compiler and a backtracking matcher. */
@NullMarked
package org.jelisp.regex;

import org.jspecify.annotations.NullMarked;
