/** Characters and text properties, which strings and buffers share. */
@NullMarked
package org.jelisp.data.text;

import org.jspecify.annotations.NullMarked;
