/** Analysis of forms into nodes, special forms, bindings, calls and budgets. */
@NullMarked
package org.jelisp.eval;

import org.jspecify.annotations.NullMarked;
