/** Primitives that match, search and replace, and the match data that they share. */
@NullMarked
package org.jelisp.builtins.search;

import org.jspecify.annotations.NullMarked;
