/** What inspecting has found, written out for people and for programs. */
@NullMarked
package org.jelisp.export;

import org.jspecify.annotations.NullMarked;
