/** The rule on the specs and attributes of faces. */
@NullMarked
package org.jelisp.check.faces;

import org.jspecify.annotations.NullMarked;
