/** Coding systems: between bytes and characters. */
@NullMarked
package org.jelisp.builtins.coding;

import org.jspecify.annotations.NullMarked;
