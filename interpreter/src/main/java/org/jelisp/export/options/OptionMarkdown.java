package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;

/** An inventory as a reference page: a section for each group, with types in plain words. */
public final class OptionMarkdown {
  private static final int LONGEST_INLINE_VALUE = 70;

  private final Inventory inventory;
  private final List<String> blocks = new ArrayList<>(List.of("# Options"));

  private OptionMarkdown(Inventory inventory) {
    this.inventory = inventory;
  }

  public static String write(Inventory inventory) {
    var page = new OptionMarkdown(inventory);
    for (Outline.Section section : Outline.of(inventory)) {
      page.entry(
          "## "
              + (section.group() == NIL
                  ? "In no group"
                  : "Group " + Markdown.code(section.group().name())),
          section.doc());
      section.members().forEach(page::member);
    }
    if (!inventory.hooks.isEmpty()) {
      page.blocks.add("## Other hooks");
      inventory.hooks.forEach(
          hook -> page.entry("### " + Markdown.code(hook.name().name()), hook.doc()));
    }
    return String.join("\n\n", page.blocks) + "\n";
  }

  private void member(Declared member) {
    String heading = "### " + Markdown.code(member.name().name());
    if (member instanceof Declared.Face face) {
      entry(heading + " (face)", face.doc());
      value("Default", face.spec());
      return;
    }
    Inventory.Option option = Objects.requireNonNull(inventory.options.get(member.name()));
    entry(heading, member.doc());
    Type type = option.type();
    blocks.add(
        "**Type:** "
            + (type == null
                ? "unknown"
                : Markdown.text(
                    inventory
                        .lisp
                        .part(Inspector.class)
                        .computeOr("unknown", () -> Types.describe(type)))));
    Object standard = option.declared().standard();
    if (standard == null) {
      blocks.add("**Default:** computed in the editor");
    } else {
      value("Default", standard);
    }
  }

  private void entry(String heading, String doc) {
    blocks.add(heading);
    blocks.addAll(Markdown.documentation(inventory.readable(doc)));
  }

  private void value(String label, Object value) {
    String printed = Inventory.printed(value);
    if (printed.length() <= LONGEST_INLINE_VALUE && !printed.contains("\n")) {
      blocks.add("**" + label + ":** " + Markdown.code(printed));
    } else {
      blocks.add("**" + label + ":**");
      blocks.add(Markdown.codeBlock("elisp", laidOut(value, printed)));
    }
  }

  /** Gives each element of a long list a line. */
  private static String laidOut(Object value, String printed) {
    List<Object> elements = Forms.isQuoted(value) ? null : Forms.properList(value);
    return elements == null
        ? printed
        : "(" + String.join("\n ", elements.stream().map(Inventory::printed).toList()) + ")";
  }
}
