/** The reports of {@code jelisp check}. */
@NullMarked
package org.jelisp.export.findings;

import org.jspecify.annotations.NullMarked;
