/** The {@code javax.script} engine named "elisp", built on {@link org.jelisp.api} alone. */
@NullMarked
package org.jelisp.api.script;

import org.jspecify.annotations.NullMarked;
