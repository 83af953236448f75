/** How one option, hook or face comes by its value while a configuration is loaded. */
@NullMarked
package org.jelisp.inspect.history;

import org.jspecify.annotations.NullMarked;
