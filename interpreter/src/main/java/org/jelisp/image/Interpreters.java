package org.jelisp.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jelisp.data.Resources;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;

/** Makes interpreters with the primitives and the bundled Lisp in place. */
public final class Interpreters {
  /** The preloaded variable that lists the bundled libraries. */
  static final String LIBRARY_NAMES = "jelisp--bundled-libraries";

  private Interpreters() {}

  public static Interpreter create(Host host) {
    Interpreter lisp = new Interpreter(host);
    lisp.obarray().seed(new PreloadedSymbols(lisp, new Image(lisp, resource(Format.PRELOADED))));
    lisp.setLibrary(new ResourceLibrary(lisp));
    lisp.variables()
        .setLocal(
            lisp.intern("major-mode"), lisp.firstBuffer(), lisp.intern("lisp-interaction-mode"));
    return lisp;
  }

  private static byte[] resource(String name) {
    return Resources.read(Format.resourceName(name));
  }

  private static final class ResourceLibrary extends ImageLibrary {
    private final List<String> names = new ArrayList<>();

    ResourceLibrary(Interpreter lisp) {
      super(lisp);
    }

    @Override
    public boolean contains(String name) {
      return names().contains(name);
    }

    @Override
    public List<String> names() {
      if (names.isEmpty()) {
        for (Object name : Lists.toArray(lisp.value(lisp.intern(LIBRARY_NAMES)))) {
          names.add(((Symbol) name).name());
        }
      }
      return Collections.unmodifiableList(names);
    }

    @Override
    byte[] bytesOf(String name) {
      return resource("library/" + name);
    }
  }
}
