/** What the Customize screen shows, and what its buttons do. */
@NullMarked
package org.jelisp.ui.pages;

import org.jspecify.annotations.NullMarked;
