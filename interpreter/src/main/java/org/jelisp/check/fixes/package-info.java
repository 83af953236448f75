/** Carries out the edits that findings offer, on text in memory. */
@NullMarked
package org.jelisp.check.fixes;

import org.jspecify.annotations.NullMarked;
