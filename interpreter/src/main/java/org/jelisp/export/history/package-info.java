/** The answer of {@code jelisp why}, as text and as JSON. */
@NullMarked
package org.jelisp.export.history;

import org.jspecify.annotations.NullMarked;
