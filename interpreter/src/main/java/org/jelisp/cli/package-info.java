/** The command line. */
@NullMarked
package org.jelisp.cli;

import org.jspecify.annotations.NullMarked;
