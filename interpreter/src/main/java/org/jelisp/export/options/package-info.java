/** The outputs of {@code jelisp options}. */
@NullMarked
package org.jelisp.export.options;

import org.jspecify.annotations.NullMarked;
