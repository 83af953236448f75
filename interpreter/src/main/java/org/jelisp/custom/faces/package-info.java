/** Faces: their attributes, their specs, and how they look on a display. See {@link Faces}. */
@NullMarked
package org.jelisp.custom.faces;

import org.jspecify.annotations.NullMarked;
