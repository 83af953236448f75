/** What the REPL does with the text that it is given. There is no terminal in it. */
@NullMarked
package org.jelisp.repl.session;

import org.jspecify.annotations.NullMarked;
