/** Changing and running hooks. */
@NullMarked
package org.jelisp.hooks;

import org.jspecify.annotations.NullMarked;
