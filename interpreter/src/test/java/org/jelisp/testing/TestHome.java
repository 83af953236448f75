package org.jelisp.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.data.LispString;

/** A home directory for a test, with the files of an Emacs set-up in it. */
public record TestHome(Path root) {
  /** Writes a file, or makes a directory if its name ends in a slash. */
  public Path write(String name, String text) {
    Path file = root.resolve(name);
    try {
      Files.createDirectories(name.endsWith("/") ? file : file.getParent());
      return name.endsWith("/") ? file : Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) throws IOException {
    return Files.readString(root.resolve(name));
  }

  /** Installs a package of one library as package.el does. */
  public void install(String name, String version, String autoloads, String code) {
    String stem = ".emacs.d/elpa/" + name + "-" + version + "/" + name;
    write(stem + "-pkg.el", "(define-package \"%s\" \"%s\" \"\" nil)".formatted(name, version));
    write(stem + "-autoloads.el", autoloads);
    write(stem + ".el", code + "\n(provide '" + name + ")\n");
  }

  /** Returns an interpreter whose user lives here. */
  public TestLisp lisp() {
    TestLisp test = new TestLisp();
    test.lisp.call("setenv", LispString.of("HOME"), LispString.of(root.toString()));
    test.eval("(setenv \"XDG_CONFIG_HOME\") (setenv \"XDG_CACHE_HOME\")");
    return test;
  }

  /** Returns text with "~" for this directory. */
  public String shorten(Object text) {
    return String.valueOf(text).replace(root.toString(), "~");
  }
}
