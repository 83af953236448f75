/** File names, files and directories. */
@NullMarked
package org.jelisp.builtins.files;

import org.jspecify.annotations.NullMarked;
