package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.export.options.Origins.Origin;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jspecify.annotations.Nullable;

/** An inventory as a reference page: a section for each group, with types in plain words. */
public final class OptionMarkdown {
  private static final int LONGEST_INLINE_VALUE = 70;

  private final Inventory inventory;
  private final Inspector inspector;
  private final Origins origins;
  private final List<String> blocks = new ArrayList<>(List.of("# Options"));

  private OptionMarkdown(Inventory inventory) {
    this.inventory = inventory;
    this.inspector = inventory.lisp.part(Inspector.class);
    this.origins = new Origins(inventory.lisp);
  }

  public static String write(Inventory inventory) {
    var page = new OptionMarkdown(inventory);
    for (Outline.Section section : Outline.of(inventory)) {
      Declared group = inventory.groups.get(section.group());
      page.entry(
          "## "
              + (section.group() == NIL
                  ? "In no group"
                  : "Group " + Markdown.code(section.group().name())),
          group == null ? "" : page.publicDoc(group));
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
    var text = new LispText(Origins.sourceOf(member));
    if (member instanceof Declared.Face face) {
      entry(heading + " (face)", publicDoc(member));
      standard(member, face.spec(), text);
      return;
    }
    Inventory.Option option = Objects.requireNonNull(inventory.options.get(member.name()));
    entry(heading, publicDoc(member));
    Type type = option.type();
    Object standard = option.declared().standard();
    Origin origin = origins.ofType(option.declared(), option.expression());
    if (type == null || origin.isLocal()) {
      computed("Type", origin);
    } else {
      blocks.add(
          "**Type:** "
              + inspector.computeOr(
                  "unknown", () -> new TypeMarkdown(inventory.lisp, text).of(type)));
    }
    if (type != null && standard != null && LispText.isPlainData(standard)) {
      inspector.computeOr(
          NIL,
          () -> {
            text.noteCharacters(inventory.lisp.part(Types.class), type, standard, false);
            return NIL;
          });
    }
    standard(member, standard, text);
  }

  private String publicDoc(Declared declared) {
    return origins.ofDoc(declared).isLocal()
        ? "The description depends on the machine."
        : declared.doc();
  }

  private void entry(String heading, String doc) {
    blocks.add(heading);
    blocks.addAll(Markdown.documentation(inventory.readable(doc)));
  }

  private void standard(Declared member, @Nullable Object value, LispText text) {
    Origin origin = origins.ofDefault(member, value);
    String source = origin.source();
    if (source != null && Origins.isLambda(origin.code())) {
      code("**Default:**", source);
    } else if (value == null
        || origin.isLocal()
        || !LispText.isPlainData(value)
        || Forms.head(origin.code()).equals("kbd")) {
      computed("Default", origin);
    } else {
      code("**Default:**", text.laidOut(value, 0));
    }
  }

  private void computed(String label, Origin origin) {
    String source = origin.source();
    if (source == null) {
      blocks.add("**" + label + ":** computed when the package is loaded");
    } else {
      code("**" + label + ":** the value of", source);
    }
  }

  private void code(String lead, String lisp) {
    if (lisp.length() <= LONGEST_INLINE_VALUE && !lisp.contains("\n")) {
      blocks.add(lead + " " + Markdown.code(lisp));
    } else {
      blocks.add(lead);
      blocks.add(Markdown.codeBlock("elisp", lisp));
    }
  }
}
