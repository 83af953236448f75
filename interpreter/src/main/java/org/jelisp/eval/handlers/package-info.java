/** What runs where an error is signalled. */
@NullMarked
package org.jelisp.eval.handlers;

import org.jspecify.annotations.NullMarked;
