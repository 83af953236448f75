/** What the owner of an interpreter controls: its streams, its rights and how long it runs. */
@NullMarked
package org.jelisp.eval.host;

import org.jspecify.annotations.NullMarked;
