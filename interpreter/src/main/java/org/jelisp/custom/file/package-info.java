/** Reading and rewriting the settings in a custom file. */
@NullMarked
package org.jelisp.custom.file;

import org.jspecify.annotations.NullMarked;
