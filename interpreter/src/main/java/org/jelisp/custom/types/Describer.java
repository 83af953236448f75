package org.jelisp.custom.types;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.data.Symbol;

/** Puts a type into plain words, such as "a list of strings". */
final class Describer {
  /** How deep the parts of parts are told. */
  private static final int MAX_DEPTH = 3;

  private static final int MAX_ITEMS = 12;

  private final Set<Type> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Wording wording;

  private Describer(Wording wording) {
    this.wording = wording;
  }

  /** Returns the words for each thing that the type allows. */
  static List<String> alternatives(Type type) {
    return alternatives(type, Wording.PLAIN);
  }

  static List<String> alternatives(Type type, Wording wording) {
    return new Describer(wording).phrases(type, false, 0);
  }

  /** Joins items as in "a, b or c", leaving out the end of a long list. */
  static String series(List<String> items, String conjunction) {
    if (items.size() <= 1) {
      return items.isEmpty() ? "nothing" : items.get(0);
    }
    int told = items.size() > MAX_ITEMS ? MAX_ITEMS - 1 : items.size() - 1;
    String last = items.size() > MAX_ITEMS ? (items.size() - told) + " others" : items.get(told);
    return String.join(", ", items.subList(0, told)) + " " + conjunction + " " + last;
  }

  private List<String> phrases(Type type, boolean many, int depth) {
    if (type instanceof Type.Choice choice) {
      return choice.alternatives().stream()
          .flatMap(alternative -> phrases(alternative, many, depth).stream())
          .distinct()
          .toList();
    } else if (type instanceof Type.Restricted restricted) {
      return restricted.criteria().stream().map(criterion -> criterion(criterion, many)).toList();
    } else if (type instanceof Type.Deferred deferred
        && (depth == 0 || deferred.declaration().name().equals("lazy"))
        && enclosing.add(deferred.target())) {
      List<String> phrases = phrases(deferred.target(), many, depth);
      enclosing.remove(deferred.target());
      return phrases;
    } else if (type instanceof Type.Custom custom && custom.match() == null) {
      return phrases(custom.base(), many, depth);
    }
    return List.of(wording.labelled(type, phrase(type, many, depth)));
  }

  private String phrase(Type type, boolean many, int depth) {
    if (type instanceof Type.Simple simple) {
      return simple.kind().words(many);
    } else if (type instanceof Type.Constant constant) {
      return wording.value(constant.value());
    } else if (type instanceof Type.Unknown unknown) {
      return noun("value", many) + " of " + wording.text(unknown.problem());
    } else if (type instanceof Type.Sequence sequence) {
      return sequence(sequence, many, depth);
    } else if (type instanceof Type.Repeat repeat) {
      return depth >= MAX_DEPTH
          ? noun("list", many)
          : listOf(type, many, depth) + inner(repeat.element(), true, depth);
    } else if (type instanceof Type.Members set) {
      return depth >= MAX_DEPTH || set.members().isEmpty()
          ? noun("list", many)
          : (type.isSpliced() && depth > 0 ? "" : noun("list", many) + " with ")
              + "any of "
              + each(set.members(), depth);
    } else if (type instanceof Type.Custom custom) {
      return noun("value", many) + custom(custom);
    }
    return noun("value", many) + " of type " + wording.value(type.declaration().widget().car);
  }

  private static String listOf(Type repeat, boolean many, int depth) {
    return repeat.isSpliced() && depth > 0 ? "any number of " : noun("list", many) + " of ";
  }

  private String sequence(Type.Sequence type, boolean many, int depth) {
    String noun = noun(type.shape().name().toLowerCase(Locale.ROOT), many);
    List<Type> halves = TableExplainer.halves(type.entry());
    if (type.shape() == Shape.HOOK) {
      return noun("list", many) + " of functions";
    } else if (depth >= MAX_DEPTH) {
      return noun;
    } else if (type.children().isEmpty()) {
      return noun + " that no value fits, as its type has no elements";
    } else if (type.shape().hasEntries()) {
      return halves.isEmpty()
          ? noun
          : noun
              + " from "
              + inner(halves.get(0), true, depth)
              + " to "
              + inner(halves.get(1), true, depth);
    }
    return (type.isSpliced() && depth > 0 ? noun("run", many) : noun)
        + " of "
        + each(type.children(), depth);
  }

  private String each(List<Type> types, int depth) {
    return series(types.stream().map(type -> inner(type, false, depth)).toList(), "and");
  }

  /** Tells a part, in parentheses where its commas and conjunctions could be misread. */
  private String inner(Type type, boolean many, int depth) {
    List<String> phrases = phrases(type, many, depth + 1);
    String words = series(phrases, "or");
    return phrases.size() > 1 || words.contains(" and ") ? "(" + words + ")" : words;
  }

  private String custom(Type.Custom type) {
    return type.match() instanceof Symbol function
        ? " accepted by " + wording.value(function)
        : " accepted by the :match function of " + wording.text(type.declaration().name());
  }

  private String criterion(Object criterion, boolean many) {
    Object constant = Matcher.quoted(criterion);
    Kind kind = TypeCompiler.kindTestedBy(criterion);
    if (constant != null) {
      return wording.value(constant);
    } else if (kind != null) {
      return kind.words(many);
    } else if (criterion instanceof Symbol name && name.name().equals("null")) {
      return wording.value(Symbol.NIL);
    }
    return noun("value", many) + " accepted by " + wording.value(criterion);
  }

  private static String noun(String word, boolean many) {
    if (many) {
      return word + (word.endsWith("s") ? "es" : "s");
    }
    return (word.startsWith("a") ? "an " : "a ") + word;
  }
}
