/** Customization types: one compiled model, and the questions it answers. See {@link Types}. */
@NullMarked
package org.jelisp.custom.types;

import org.jspecify.annotations.NullMarked;
