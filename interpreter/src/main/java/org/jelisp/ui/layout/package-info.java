/** Styled text with buttons and fields in it, laid out to a width. */
@NullMarked
package org.jelisp.ui.layout;

import org.jspecify.annotations.NullMarked;
