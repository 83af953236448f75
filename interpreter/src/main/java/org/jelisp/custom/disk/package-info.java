/** Changing a user's file on disk without losing its content, its attributes or another's work. */
@NullMarked
package org.jelisp.custom.disk;

import org.jspecify.annotations.NullMarked;
