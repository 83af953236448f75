/** Buffers, and the positions that follow their edits. */
@NullMarked
package org.jelisp.data.buffers;

import org.jspecify.annotations.NullMarked;
