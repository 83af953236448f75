/** The rules on forms at which Emacs stops, or which it warns of while loading. */
@NullMarked
package org.jelisp.check.loading;

import org.jspecify.annotations.NullMarked;
