/** The Customize screen: its entry points for Lisp and for the command line. */
@NullMarked
package org.jelisp.ui;

import org.jspecify.annotations.NullMarked;
