/** Reads code without running it, to find the calls and settings in it wherever they stand. */
@NullMarked
package org.jelisp.inspect.survey;

import org.jspecify.annotations.NullMarked;
