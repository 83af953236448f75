/** The rules on the values that options are given, and on settings that have no effect. */
@NullMarked
package org.jelisp.check.settings;

import org.jspecify.annotations.NullMarked;
