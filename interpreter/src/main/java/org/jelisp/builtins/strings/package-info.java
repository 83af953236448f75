/** Primitives on strings, characters and the tables that describe characters. */
@NullMarked
package org.jelisp.builtins.strings;

import org.jspecify.annotations.NullMarked;
