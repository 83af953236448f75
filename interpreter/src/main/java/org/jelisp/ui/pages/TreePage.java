package org.jelisp.ui.pages;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** Groups as a tree that unfolds, down to their options and faces. */
final class TreePage implements Page {
  private static final int STEP = 4;

  private final Visit visit;
  private final List<Node> roots;
  private @Nullable Node start;

  /** One place in the tree; a member of two groups has two. */
  private final class Node {
    private final Member member;
    private final String tag;
    private final String summary;
    private @Nullable List<Node> children;

    Node(Member member) {
      this.member = member;
      this.tag = visit.customizables.tag(member);
      this.summary = new Documentation(visit, member).summary();
    }

    List<Node> unfold() {
      visit.customizables.load(member.symbol());
      children =
          visit.customizables.membersOf(member.symbol()).stream()
              .sorted(Comparator.comparing(Member::role))
              .map(Node::new)
              .toList();
      return children;
    }

    void toggle() {
      if (children == null) {
        unfold();
      } else {
        children = null;
      }
    }

    void render(Sheet sheet) {
      if (this == start) {
        sheet.offerFocus();
      }
      if (!member.isGroup()) {
        sheet.sample(member.role() == Member.Role.FACE ? "  face" : "option", Look.QUIET);
      } else if (isEmpty()) {
        sheet.sample("   ", Look.PLAIN);
      } else {
        String hint =
            children == null
                ? "Show the members of this group."
                : "Hide the members of this group.";
        sheet.button(
            children == null ? "+" : "-", new Button(this, "fold", hint, dialogs -> toggle()));
      }
      Links.button(sheet.gap(), visit, this, tag, member);
      sheet.text("  ", Look.PLAIN).excerpt(summary, Look.QUIET).endLine();
      for (Node child : Objects.requireNonNullElse(children, List.<Node>of())) {
        sheet.indented(STEP, () -> child.render(sheet));
      }
    }

    private boolean isEmpty() {
      return visit.customizables.property(member.symbol(), "custom-group") == NIL
          && visit.customizables.property(member.symbol(), "custom-loads") == NIL;
    }
  }

  private TreePage(Visit visit, List<Member> roots) {
    this.visit = visit;
    this.roots = roots.stream().map(Node::new).toList();
    this.roots.forEach(Node::unfold);
    this.start = this.roots.isEmpty() ? null : this.roots.get(0);
  }

  static TreePage of(Visit visit, Member root) {
    return new TreePage(visit, List.of(root));
  }

  /** Returns the tree of all the groups that have no parent, unfolded down to one if given. */
  static TreePage ofAll(Visit visit, @Nullable Member current) {
    TreePage page =
        new TreePage(visit, visit.customizables.outermost(visit.customizables.groups()));
    if (current != null) {
      page.reveal(current);
    }
    return page;
  }

  @Override
  public String title() {
    return "Browse";
  }

  @Override
  public void render(Sheet sheet) {
    roots.forEach(root -> root.render(sheet));
  }

  private void reveal(Member group) {
    Deque<Member> path = new ArrayDeque<>();
    for (Member next = group; next != null; ) {
      path.push(next);
      next =
          visit.customizables.parentsOf(next).stream()
              .filter(parent -> !path.contains(parent))
              .findFirst()
              .orElse(null);
    }
    List<Node> level = roots;
    for (Member step : path) {
      Node node =
          level.stream()
              .filter(candidate -> candidate.member.equals(step))
              .findFirst()
              .orElse(null);
      if (node == null) {
        return;
      }
      start = node;
      level = node.unfold();
    }
  }
}
