/** Message digests and base64. */
@NullMarked
package org.jelisp.builtins.digests;

import org.jspecify.annotations.NullMarked;
