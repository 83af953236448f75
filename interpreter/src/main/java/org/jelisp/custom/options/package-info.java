/** Declaring groups and options, and reading and writing their values. */
@NullMarked
package org.jelisp.custom.options;

import org.jspecify.annotations.NullMarked;
