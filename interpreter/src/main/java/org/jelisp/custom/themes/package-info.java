/** The layers of settings that themes and the user lay over options and faces. */
@NullMarked
package org.jelisp.custom.themes;

import org.jspecify.annotations.NullMarked;
