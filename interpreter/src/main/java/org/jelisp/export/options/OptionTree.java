package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.Objects;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.check.Declared;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.custom.types.Fit;

/** A catalog as an indented tree, with values and the first line of each documentation. */
public final class OptionTree {
  private static final String INDENT = "  ";

  private final Catalog catalog;
  private final StringBuilder text = new StringBuilder();

  private OptionTree(Catalog catalog) {
    this.catalog = catalog;
  }

  public static String write(Catalog catalog) {
    var tree = new OptionTree(catalog);
    for (Outline.Section section : Outline.of(catalog)) {
      tree.entry(
          section.depth(),
          section.group() == NIL ? "in no group" : "group " + section.group(),
          section.doc());
      section
          .members()
          .forEach(member -> tree.entry(section.depth() + 1, tree.heading(member), member.doc()));
    }
    if (!catalog.hooks.isEmpty()) {
      tree.entry(0, "other hooks", "");
      catalog.hooks.forEach(
          hook ->
              tree.entry(1, "hook " + hook.name() + " = " + Excerpt.of(hook.value()), hook.doc()));
    }
    return tree.text.isEmpty()
        ? "No options, faces, groups or hooks are declared.\n"
        : tree.text.toString();
  }

  private String heading(Declared member) {
    if (member instanceof Declared.Face face) {
      return "face " + face.name() + " = " + Excerpt.of(face.spec());
    }
    Catalog.Option option = Objects.requireNonNull(catalog.options.get(member.name()));
    boolean isHook = option.type() != null && option.type().declaration().isA("hook");
    return (isHook ? "hook " : "option ")
        + option.name()
        + (option.value() == null ? " (value unknown)" : " = " + Excerpt.of(option.value()))
        + (option.fit() == Fit.NO ? " (does not fit its type)" : "");
  }

  private void entry(int depth, String heading, String doc) {
    line(depth, heading);
    catalog.readable(doc).strip().lines().findFirst().ifPresent(first -> line(depth + 2, first));
  }

  private void line(int depth, String content) {
    text.append(INDENT.repeat(depth)).append(TerminalText.harmless(content)).append('\n');
  }
}
