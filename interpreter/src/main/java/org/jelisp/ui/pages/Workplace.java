package org.jelisp.ui.pages;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jelisp.custom.file.CustomFile;

/**
 * Where the screen saves, and how it runs the Lisp code that it comes across.
 *
 * @param file gives the custom file, or signals that it may not be written
 * @param confinement runs work that may call setters and matchers
 * @param interactive whether what was set before the screen opened is the user's doing, as in the
 *     REPL, and not that of loaded files
 */
public record Workplace(
    Supplier<CustomFile> file, Consumer<Runnable> confinement, boolean interactive) {}
