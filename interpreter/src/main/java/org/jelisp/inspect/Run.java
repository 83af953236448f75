package org.jelisp.inspect;

import java.util.List;

/**
 * Code that is running now: a top-level form, or a body that it left to run after some library.
 *
 * @param statements the forms in it that run unconditionally, as far as its source shows them
 * @param loadFileName the value of `load-file-name' at its start
 */
record Run(TopForm form, List<Object> statements, boolean topLevel, Object loadFileName) {}
