/** The rules on hooks and their functions. */
@NullMarked
package org.jelisp.check.hooks;

import org.jspecify.annotations.NullMarked;
