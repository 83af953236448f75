/** Primitives on symbols, variables, functions and evaluation itself. */
@NullMarked
package org.jelisp.builtins.core;

import org.jspecify.annotations.NullMarked;
