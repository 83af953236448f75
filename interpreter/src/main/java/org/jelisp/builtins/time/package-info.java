/** Time values, zones and the calendar. */
@NullMarked
package org.jelisp.builtins.time;

import org.jspecify.annotations.NullMarked;
