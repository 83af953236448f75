/**
 * Inspecting: loading other people's code under containment, and noting what it declares and sets.
 */
@NullMarked
package org.jelisp.inspect;

import org.jspecify.annotations.NullMarked;
