package org.jelisp.regex;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns a syntax tree into steps. It works from the end of the regexp to its start, so that each
 * step knows its successor and what that successor needs to see.
 */
final class RegexCompiler {
  private final List<Step> steps = new ArrayList<>();
  private final CaseMap cases;
  private final boolean folding;
  private int registers;

  RegexCompiler(int groupCount, CaseMap cases, boolean folding) {
    this.registers = 2 * groupCount;
    this.cases = cases;
    this.folding = folding;
  }

  /** Compiles {@code tree} and returns the index of its first step. */
  int compile(Node tree) {
    return compile(tree, add(new Step(Step.ACCEPT, Lookahead.ANYTHING, 0)));
  }

  Step[] steps() {
    return steps.toArray(new Step[0]);
  }

  int registerCount() {
    return registers;
  }

  boolean usesSyntax() {
    for (Step step : steps) {
      if (step.anchor.usesSyntax() || step.set.usesSyntax()) {
        return true;
      }
    }
    return false;
  }

  private int compile(Node node, int next) {
    if (node instanceof Node.Char) {
      return text(List.of(node), next);
    } else if (node instanceof Node.OneOf one) {
      Step step = new Step(Step.ONE, one.set().candidates(), next);
      step.set = one.set();
      return add(step);
    } else if (node instanceof Node.Sequence sequence) {
      return sequence(sequence.items(), next);
    } else if (node instanceof Node.Alternatives alternatives) {
      return alternatives(alternatives.branches(), next);
    } else if (node instanceof Node.Group group) {
      int close = registerStep(Step.CLOSE, 2 * group.number(), next);
      return registerStep(Step.OPEN, 2 * group.number(), compile(group.body(), close));
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, next);
    } else if (node instanceof Node.BackReference reference) {
      Step step = new Step(Step.BACK_REFERENCE, Lookahead.ANYTHING, next);
      step.register = 2 * reference.group();
      return add(step);
    }
    Step step = new Step(Step.ASSERT, lookahead(next), next);
    step.anchor = ((Node.Assertion) node).anchor();
    return add(step);
  }

  private int sequence(List<Node> items, int next) {
    int entry = next;
    for (int end = items.size(); end > 0; ) {
      int start = end;
      while (start > 0 && items.get(start - 1) instanceof Node.Char) {
        start--;
      }
      entry =
          start < end ? text(items.subList(start, end), entry) : compile(items.get(--start), entry);
      end = start;
    }
    return entry;
  }

  private int text(List<Node> characters, int next) {
    int[] text = new int[characters.size()];
    boolean hasCase = false;
    for (int i = 0; i < text.length; i++) {
      int c = ((Node.Char) characters.get(i)).code();
      text[i] = folding ? cases.fold(c) : c;
      hasCase |= folding && cases.upcase(text[i]) != text[i];
    }
    Step step = new Step(hasCase ? Step.FOLDED_TEXT : Step.TEXT, variants(text[0]), next);
    step.text = text;
    return add(step);
  }

  private int alternatives(List<Node> branches, int next) {
    int entry = compile(branches.get(branches.size() - 1), next);
    for (int i = branches.size() - 2; i >= 0; i--) {
      entry = choice(compile(branches.get(i), next), entry);
    }
    return entry;
  }

  private int choice(int preferred, int fallback) {
    Step step = new Step(Step.CHOICE, lookahead(preferred).or(lookahead(fallback)), preferred);
    step.other = fallback;
    return add(step);
  }

  private int repeat(Node.Repeat repeat, int next) {
    Node body = repeat.body();
    while (body instanceof Node.Sequence sequence && sequence.items().size() == 1) {
      body = sequence.items().get(0);
    }
    if (body instanceof Node.Char c) {
      return run(BracketSet.of(c.code(), false, cases, folding), repeat, next);
    } else if (body instanceof Node.OneOf one) {
      return run(one.set(), repeat, next);
    } else if (repeat.min() == 0 && repeat.max() == 1) {
      int entry = compile(body, next);
      return repeat.greedy() ? choice(entry, next) : choice(next, entry);
    }
    boolean needsCounter = repeat.min() > 1 || repeat.max() != Node.UNBOUNDED || canBeEmpty(body);
    return needsCounter ? countedLoop(repeat, next) : plainLoop(repeat, next);
  }

  private int run(CharSet set, Node.Repeat repeat, int next) {
    Lookahead first = repeat.min() > 0 ? set.candidates() : set.candidates().or(lookahead(next));
    Step step = new Step(repeat.greedy() ? Step.GREEDY_RUN : Step.LAZY_RUN, first, next);
    step.set = set;
    step.min = repeat.min();
    step.max = repeat.max();
    return add(step);
  }

  private int plainLoop(Node.Repeat repeat, int next) {
    Step choice = new Step(Step.CHOICE, leading(repeat.body()).or(lookahead(next)), next);
    int head = add(choice);
    int body = compile(repeat.body(), head);
    choice.next = repeat.greedy() ? body : next;
    choice.other = repeat.greedy() ? next : body;
    return repeat.min() == 0 ? head : body;
  }

  private int countedLoop(Node.Repeat repeat, int next) {
    Step test = new Step(Step.LOOP_TEST, leading(repeat.body()).or(lookahead(next)), next);
    test.register = registers;
    registers += 2;
    test.min = repeat.min();
    test.max = repeat.max();
    test.greedy = repeat.greedy();
    int head = add(test);
    test.other = registerStep(Step.LOOP_ROUND, test.register, compile(repeat.body(), head));
    return registerStep(Step.LOOP_INIT, test.register, head);
  }

  private int registerStep(int kind, int register, int next) {
    Step step = new Step(kind, lookahead(next), next);
    step.register = register;
    return add(step);
  }

  /** Returns the characters that can begin a match of {@code node} that is not empty. */
  private Lookahead leading(Node node) {
    Lookahead found = Lookahead.NOTHING;
    if (node instanceof Node.Char c) {
      found = variants(c.code());
    } else if (node instanceof Node.OneOf one) {
      found = one.set().candidates();
    } else if (node instanceof Node.Group group) {
      found = leading(group.body());
    } else if (node instanceof Node.Repeat repeat) {
      found = leading(repeat.body());
    } else if (node instanceof Node.BackReference) {
      found = Lookahead.ANY_CHARACTER;
    } else if (node instanceof Node.Alternatives alternatives) {
      for (Node branch : alternatives.branches()) {
        found = found.or(leading(branch));
      }
    } else if (node instanceof Node.Sequence sequence) {
      for (Node item : sequence.items()) {
        found = found.or(leading(item));
        if (!canBeEmpty(item)) {
          break;
        }
      }
    }
    return found;
  }

  private static boolean canBeEmpty(Node node) {
    if (node instanceof Node.Group group) {
      return canBeEmpty(group.body());
    } else if (node instanceof Node.Repeat repeat) {
      return repeat.min() == 0 || canBeEmpty(repeat.body());
    } else if (node instanceof Node.Alternatives alternatives) {
      return countEmptiable(alternatives.branches()) > 0;
    } else if (node instanceof Node.Sequence sequence) {
      return countEmptiable(sequence.items()) == sequence.items().size();
    }
    return node instanceof Node.Assertion || node instanceof Node.BackReference;
  }

  private static int countEmptiable(List<Node> nodes) {
    int count = 0;
    for (Node node : nodes) {
      count += canBeEmpty(node) ? 1 : 0;
    }
    return count;
  }

  private Lookahead variants(int c) {
    if (!folding) {
      return Lookahead.of(c);
    }
    int folded = cases.fold(c);
    return Lookahead.of(folded).or(Lookahead.of(cases.upcase(folded)));
  }

  private Lookahead lookahead(int index) {
    return steps.get(index).lookahead;
  }

  private int add(Step step) {
    steps.add(step);
    return steps.size() - 1;
  }
}
