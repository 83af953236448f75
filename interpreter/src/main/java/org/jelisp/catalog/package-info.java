/** What Emacs itself declares, as data, and the making of that data from an installed Emacs. */
@NullMarked
package org.jelisp.catalog;

import org.jspecify.annotations.NullMarked;
