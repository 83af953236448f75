package org.jelisp.export.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.custom.types.Wording;
import org.jelisp.data.LispString;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** Describes a type in Markdown: in a phrase if that is short, or else as a list of its parts. */
final class TypeMarkdown implements Wording {
  private static final int LONGEST_PHRASE = 80;

  /** A phrase leaves out alternatives beyond a dozen, and nobody could follow that many. */
  private static final int MOST_IN_A_PHRASE = 6;

  private final Interpreter lisp;
  private final LispText text;
  private final Set<Type> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private int partsTold;

  TypeMarkdown(Interpreter lisp, LispText text) {
    this.lisp = lisp;
    this.text = text;
  }

  /** Returns a phrase, or the words that lead to a list and then that list. */
  String of(Type type) {
    return of(type, "").replaceFirst("\n", "\n\n");
  }

  private String of(Type type, String indent) {
    lisp.budget().step();
    partsTold = 0;
    String phrase = Types.describe(type, this);
    boolean nestsTags = phrase.contains("))") || phrase.contains(") (");
    if (phrase.length() <= LONGEST_PHRASE && partsTold <= MOST_IN_A_PHRASE && !nestsTags) {
      return phrase;
    } else if (type instanceof Type.Deferred deferred) {
      return named(deferred, indent);
    } else if (type instanceof Type.Choice choice) {
      return list(labelled(type, "one of"), alternatives(choice), indent);
    } else if (type instanceof Type.Members set) {
      return list(
          labelled(type, type.isSpliced() ? "any of" : "a list with any of"),
          set.members(),
          indent);
    } else if (type instanceof Type.Repeat repeat) {
      return labelled(type, type.isSpliced() ? "a run" : "a list")
          + " in which each element is "
          + of(repeat.element(), indent);
    }
    return type instanceof Type.Sequence sequence ? sequence(sequence, phrase, indent) : phrase;
  }

  private String named(Type.Deferred type, String indent) {
    if (!enclosing.add(type.target())) {
      return "a value of type " + Markdown.code(type.declaration().name());
    }
    String words = of(type.target(), indent);
    enclosing.remove(type.target());
    return words;
  }

  private String sequence(Type.Sequence type, String phrase, String indent) {
    String noun =
        switch (type.shape()) {
          case LIST -> type.isSpliced() ? "a run" : "a list";
          case CONS -> "a cons";
          case VECTOR -> "a vector";
          case ALIST -> "an alist";
          case PLIST -> "a plist";
          case HOOK -> "a list of functions";
        };
    if (type.entry() == null) {
      return list(labelled(type, noun) + " of, in this order", type.children(), indent);
    }
    return type.entry() instanceof Type.Sequence pair && pair.children().size() == 2
        ? labelled(type, noun)
            + " with:"
            + item("as a key, ", pair.children().get(0), indent)
            + item("as a value, ", pair.children().get(1), indent)
        : phrase;
  }

  private static List<Type> alternatives(Type.Choice choice) {
    List<Type> all = new ArrayList<>();
    for (Type type : choice.alternatives()) {
      all.addAll(type instanceof Type.Choice inner ? alternatives(inner) : List.of(type));
    }
    return all;
  }

  private String list(String lead, List<Type> types, String indent) {
    StringBuilder list = new StringBuilder(lead + ":");
    types.forEach(type -> list.append(item("", type, indent)));
    return list.toString();
  }

  private String item(String role, Type type, String indent) {
    return "\n" + indent + "- " + role + of(type, indent + "  ");
  }

  @Override
  public String value(Object value) {
    return Markdown.code(LispText.isPlainData(value) ? text.line(value) : Excerpt.of(value));
  }

  @Override
  public String text(String words) {
    return Markdown.text(words);
  }

  /** Only a tag that the author gave says anything; the inherited ones repeat the type. */
  @Override
  public String labelled(Type type, String words) {
    partsTold++;
    String named =
        type instanceof Type.Simple simple && simple.kind() == Kind.OTHER
            ? value(lisp.part(Types.class).defaultValue(type)) + " or " + words
            : words;
    Object tag = Lists.plistGet(type.declaration().widget().cdr, lisp.intern(":tag"));
    String label = tag instanceof LispString ? tag.toString().strip().replaceAll("\\s+", " ") : "";
    return label.isEmpty() || words.equalsIgnoreCase(Markdown.code(label))
        ? named
        : named + " (" + Markdown.line(label) + ")";
  }
}
