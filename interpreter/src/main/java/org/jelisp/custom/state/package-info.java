/** The state of each option, face and group, and the operations that change it. */
@NullMarked
package org.jelisp.custom.state;

import org.jspecify.annotations.NullMarked;
