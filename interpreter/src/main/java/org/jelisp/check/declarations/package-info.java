/** The rules on {@code defcustom}, {@code defgroup} and types. */
@NullMarked
package org.jelisp.check.declarations;

import org.jspecify.annotations.NullMarked;
