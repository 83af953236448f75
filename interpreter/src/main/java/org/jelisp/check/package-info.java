/** The rules of {@code jelisp check}, each of which looks for one mistake in an inspection. */
@NullMarked
package org.jelisp.check;

import org.jspecify.annotations.NullMarked;
