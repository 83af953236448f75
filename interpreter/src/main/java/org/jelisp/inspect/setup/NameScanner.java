package org.jelisp.inspect.setup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.inspect.setup.Skimmer.Form;

/** Finds the names that a library declares, needs and changes, without evaluating anything. */
final class NameScanner {
  private static final int LONGEST_NAME = 500;

  private final String file;
  private final List<Occurrence> found = new ArrayList<>();
  private final Set<String> noted = new HashSet<>();
  private int offset;

  private NameScanner(String file) {
    this.file = file;
  }

  static List<Occurrence> scan(String file, String text) {
    var scanner = new NameScanner(file);
    for (Form form : Skimmer.of(text)) {
      scanner.offset = form.start;
      scanner.declarations(form, true);
      scanner.uses(form);
    }
    Set<String> own = new HashSet<>();
    scanner.found.stream()
        .filter(each -> each.role().isDeclaration() && each.role() != NameRole.OPTION)
        .forEach(each -> own.add(each.name()));
    scanner.found.removeIf(each -> each.role() == NameRole.CHANGED && own.contains(each.name()));
    return scanner.found;
  }

  /** {@code certain} is false in a form that may not run when the compiled library is loaded. */
  private void declarations(Form form, boolean certain) {
    String name = form.word(1);
    switch (form.word(0)) {
      case "defcustom" -> add(NameRole.OPTION, name, typeOf(form));
      case "defvar", "defconst", "defvar-local" -> {
        // Without a value it only tells the compiler of another library's variable.
        if (form.words.size() > 2) {
          add(NameRole.VARIABLE, name);
        }
      }
      case "defvar-keymap" -> add(NameRole.VARIABLE, name);
      case "define-abbrev-table" -> add(NameRole.VARIABLE, quoted(name));
      case "defvaralias" -> alias(NameRole.VARIABLE_ALIAS, form);
      case "define-obsolete-variable-alias" -> {
        alias(NameRole.VARIABLE_ALIAS, form);
        add(NameRole.OBSOLETE, quoted(name), form.word(3).replace("\"", ""));
      }
      case "defface" -> add(NameRole.FACE, name);
      case "define-obsolete-face-alias" -> alias(NameRole.FACE_ALIAS, form);
      case "defgroup" -> add(NameRole.GROUP, name, quoted(form.after(":group")));
      case "defun", "defsubst", "define-inline", "cl-defun", "cl-defsubst", "cl-defgeneric" ->
          add(NameRole.FUNCTION, name);
      case "defalias", "define-obsolete-function-alias" -> add(NameRole.FUNCTION, quoted(name));
      case "defmacro", "cl-defmacro" -> add(NameRole.MACRO, name);
      case "define-minor-mode" -> minorMode(form, !isNil(form.after(":global")));
      case "define-globalized-minor-mode", "define-global-minor-mode" -> {
        minorMode(form, true);
        List.of("after-change-major-mode-hook", "find-file-hook").forEach(this::change);
      }
      case "define-derived-mode" -> majorMode(name);
      case "define-widget" -> add(NameRole.TYPE, quoted(name));
      case "deftheme" -> add(NameRole.THEME, name);
      case "provide" -> add(NameRole.PROVIDED, quoted(name));
      case "autoload" -> autoload(form);
      case "require" -> add(certain ? NameRole.REQUIRED : NameRole.MAYBE_REQUIRED, quoted(name));
      case "progn",
          "eval-and-compile",
          "cl-eval-when",
          "with-no-warnings",
          "with-suppressed-warnings" ->
          form.inner.forEach(inner -> declarations(inner, certain));
      case "eval-when-compile", "if", "when", "unless", "let", "let*", "condition-case" ->
          form.inner.forEach(inner -> declarations(inner, false));
      default -> add(NameRole.OTHER, isDefiner(form.word(0)) ? name : "", form.word(0));
    }
  }

  /** Returns the first word of an option's type. */
  private static String typeOf(Form option) {
    Form type = option.list(option.words.indexOf(":type") + 1);
    return type == null ? quoted(option.after(":type")) : type.word(0);
  }

  private void minorMode(Form form, boolean global) {
    String name = form.word(1);
    if (add(NameRole.MODE, name)) {
      if (!form.words.contains(":variable")) {
        add(global ? NameRole.OPTION : NameRole.VARIABLE, name);
      }
      add(NameRole.OPTION, name + "-hook");
      if (form.words.contains(":keymap") && form.after(":keymap").isEmpty()) {
        add(NameRole.VARIABLE, name + "-map");
      }
    }
  }

  private void majorMode(String name) {
    if (add(NameRole.FUNCTION, name)) {
      for (String suffix : List.of("-hook", "-map", "-syntax-table", "-abbrev-table")) {
        add(NameRole.VARIABLE, name + suffix);
      }
    }
  }

  private void autoload(Form form) {
    boolean isMacro = form.word(5).equals("t") || form.word(5).equals("'macro");
    if (form.word(2).startsWith("\"")) {
      NameRole role = isMacro ? NameRole.AUTOLOADED_MACRO : NameRole.AUTOLOADED;
      add(role, quoted(form.word(1)), form.word(2).substring(1));
    }
  }

  private void alias(NameRole role, Form form) {
    add(role, quoted(form.word(1)), quoted(form.word(2)));
  }

  private void uses(Form form) {
    String head = form.word(0);
    switch (head) {
      case "setq", "setq-default", "setopt" -> {
        for (int i = 1; i < form.words.size(); i += 2) {
          change(form.word(i));
        }
      }
      case "push", "cl-pushnew" -> change(form.word(2));
      case "add-hook",
          "remove-hook",
          "add-to-list",
          "set-default",
          "customize-set-variable",
          "set-face-attribute",
          "face-spec-set" ->
          change(quoted(form.word(1)));
      case "custom-set-variables", "custom-set-faces" ->
          form.inner.forEach(entry -> change(entry.word(0)));
      default -> change(head.endsWith("-mode") && !isDefiner(head) ? head : "");
    }
    add(NameRole.JOINED, head.equals("defgroup") ? "" : quoted(form.after(":group")));
    // A hook may be reached through a variable or a list, so any mention counts.
    for (String word : form.words) {
      if (word.endsWith("-hook") && !word.equals(head)) {
        change(word.startsWith("'") ? quoted(word) : word);
      }
    }
    for (Form inner : form.inner) {
      uses(inner);
    }
  }

  /** A name without a hyphen is a local variable. */
  private void change(String name) {
    add(NameRole.CHANGED, name.contains("-") ? name : "");
  }

  private boolean add(NameRole role, String name) {
    return add(role, name, "");
  }

  /** Notes a word, once, and tells whether it is a name. */
  private boolean add(NameRole role, String name, String related) {
    if (!isName(name)) {
      return false;
    }
    if (noted.add(role.name() + " " + name)) {
      found.add(new Occurrence(name, role, file, offset, isName(related) ? related : ""));
    }
    return true;
  }

  private static boolean isName(String word) {
    return !isNil(word) && word.length() <= LONGEST_NAME && "'`,#:\"".indexOf(word.charAt(0)) < 0;
  }

  private static boolean isNil(String word) {
    return word.isEmpty() || word.equals("nil");
  }

  /** Methods, advice and the like are given to a name that something else defines. */
  private static boolean isDefiner(String head) {
    return (head.startsWith("def") || head.contains("-def"))
        && !head.contains("default")
        && !head.matches(".*(method|advice|-key|-keys|-macro|setter|expander|spec)");
  }

  private static String quoted(String word) {
    return word.startsWith("'")
        ? word.substring(1)
        : word.startsWith("#'") ? word.substring(2) : "";
  }
}
