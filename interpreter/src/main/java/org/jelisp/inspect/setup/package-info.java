/**
 * What can be known of an Emacs set-up without running it: its init files, the folders of its
 * packages, and the names that their libraries declare.
 */
@NullMarked
package org.jelisp.inspect.setup;

import org.jspecify.annotations.NullMarked;
