/**
 * The bundled Lisp in binary form. The build reads and expands it once; an interpreter decodes each
 * definition when it is first needed.
 */
@NullMarked
package org.jelisp.image;

import org.jspecify.annotations.NullMarked;
