/** The reader and the printer. */
@NullMarked
package org.jelisp.syntax;

import org.jspecify.annotations.NullMarked;
