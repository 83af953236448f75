/** Where the pieces of inspected code are written, and changes to that text. */
@NullMarked
package org.jelisp.inspect.source;

import org.jspecify.annotations.NullMarked;
