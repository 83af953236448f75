/** The environment, subprocesses, standard input and the end of the program. */
@NullMarked
package org.jelisp.builtins.system;

import org.jspecify.annotations.NullMarked;
