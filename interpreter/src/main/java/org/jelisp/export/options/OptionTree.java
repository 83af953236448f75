package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.Objects;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.custom.types.Fit;
import org.jelisp.inspect.Declared;

/** An inventory as an indented tree, with values and the first line of each documentation. */
public final class OptionTree {
  private static final String INDENT = "  ";

  private final Inventory inventory;
  private final StringBuilder text = new StringBuilder();

  private OptionTree(Inventory inventory) {
    this.inventory = inventory;
  }

  public static String write(Inventory inventory) {
    var tree = new OptionTree(inventory);
    for (Outline.Section section : Outline.of(inventory)) {
      tree.entry(
          section.depth(),
          section.group() == NIL ? "in no group" : "group " + section.group(),
          section.doc());
      section
          .members()
          .forEach(member -> tree.entry(section.depth() + 1, tree.heading(member), member.doc()));
    }
    if (!inventory.hooks.isEmpty()) {
      tree.entry(0, "other hooks", "");
      inventory.hooks.forEach(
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
    Inventory.Option option = Objects.requireNonNull(inventory.options.get(member.name()));
    boolean isHook = option.type() != null && option.type().declaration().isA("hook");
    return (isHook ? "hook " : "option ")
        + option.name()
        + (option.value() == null ? " (value unknown)" : " = " + Excerpt.of(option.value()))
        + (option.fit() == Fit.NO ? " (does not fit its type)" : "");
  }

  private void entry(int depth, String heading, String doc) {
    line(depth, heading);
    inventory.readable(doc).strip().lines().findFirst().ifPresent(first -> line(depth + 2, first));
  }

  private void line(int depth, String content) {
    text.append(INDENT.repeat(depth)).append(TerminalText.harmless(content)).append('\n');
  }
}
