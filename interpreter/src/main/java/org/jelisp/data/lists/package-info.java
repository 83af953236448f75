/** Building and walking lists from Java. */
@NullMarked
package org.jelisp.data.lists;

import org.jspecify.annotations.NullMarked;
