/** The preview of a theme. */
@NullMarked
package org.jelisp.ui.themes;

import org.jspecify.annotations.NullMarked;
