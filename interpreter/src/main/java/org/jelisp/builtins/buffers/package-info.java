/** Primitives for text buffers: editing, motion, markers, properties, overlays and syntax. */
package org.jelisp.builtins.buffers;
