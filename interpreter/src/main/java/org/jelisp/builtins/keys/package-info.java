/** Events, key sequences and keymaps, which are only data here. */
@NullMarked
package org.jelisp.builtins.keys;

import org.jspecify.annotations.NullMarked;
