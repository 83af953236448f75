/** Reading, printing, formatting and messages. */
@NullMarked
package org.jelisp.builtins.printing;

import org.jspecify.annotations.NullMarked;
