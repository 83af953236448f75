/** A tree of editors for a value, with one node for each part of its customization type. */
@NullMarked
package org.jelisp.ui.editors;

import org.jspecify.annotations.NullMarked;
