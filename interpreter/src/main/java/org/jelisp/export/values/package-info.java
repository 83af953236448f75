/** The values of options as JSON, in both directions, and the schemas of their types. */
@NullMarked
package org.jelisp.export.values;

import org.jspecify.annotations.NullMarked;
