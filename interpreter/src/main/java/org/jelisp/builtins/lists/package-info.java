/** Primitives on lists, arrays, records and hash tables. */
@NullMarked
package org.jelisp.builtins.lists;

import org.jspecify.annotations.NullMarked;
