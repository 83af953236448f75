package org.jelisp.repl.session;

/** Adds a terminal's styles to harmless text. */
public interface Styler {
  Styler PLAIN =
      new Styler() {
        @Override
        public String paint(String text, Role role) {
          return text;
        }

        @Override
        public String paintValue(String text) {
          return text;
        }
      };

  String paint(String text, Role role);

  /** Paints printed Lisp data. */
  String paintValue(String text);
}
