package org.jelisp.ui.pages;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jelisp.custom.file.CustomFile;

/**
 * Where the screen saves, and how it runs the Lisp code that it comes across.
 *
 * @param file gives the custom file, or signals that it may not be written
 * @param confinement runs work that may call setters and matchers
 */
public record Workplace(Supplier<CustomFile> file, Consumer<Runnable> confinement) {}
