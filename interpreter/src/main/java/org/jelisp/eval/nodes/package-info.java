/** The tree that analysis makes of a form, and that runs it. */
@NullMarked
package org.jelisp.eval.nodes;

import org.jspecify.annotations.NullMarked;
