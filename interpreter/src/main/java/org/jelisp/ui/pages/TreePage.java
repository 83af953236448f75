package org.jelisp.ui.pages;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** Groups as a tree that unfolds, down to their options and faces. */
final class TreePage implements Page {
  private static final int STEP = 4;

  private final Visit visit;

  /** The nodes that are not folded away, in order. */
  private final List<Node> shown = new ArrayList<>();

  private int start;

  /** One place in the tree; a member of two groups has two. */
  private final class Node implements Section {
    private final Member member;
    private final int depth;
    private final Documentation documentation;
    private boolean unfolded;

    Node(Member member, int depth) {
      this.member = member;
      this.depth = depth;
      this.documentation = new Documentation(visit, member);
    }

    List<Node> unfold() {
      visit.customizables.load(member);
      List<Node> children =
          visit.customizables.membersOf(member.symbol()).stream()
              .sorted(Comparator.comparing(Member::role))
              .map(child -> new Node(child, depth + 1))
              .toList();
      shown.addAll(shown.indexOf(this) + 1, children);
      unfolded = true;
      return children;
    }

    void fold() {
      int first = shown.indexOf(this) + 1;
      int end = first;
      while (end < shown.size() && shown.get(end).depth > depth) {
        end++;
      }
      shown.subList(first, end).clear();
      unfolded = false;
    }

    @Override
    public void render(Sheet sheet) {
      sheet.indented(
          STEP * depth,
          () -> {
            renderMark(sheet);
            Links.button(sheet.gap(), visit, this, visit.customizables.tag(member), member);
            sheet.text("  ", Look.PLAIN).excerpt(documentation.summary(), Look.QUIET).endLine();
          });
    }

    private void renderMark(Sheet sheet) {
      if (!member.isGroup()) {
        sheet.sample(member.role() == Member.Role.FACE ? "  face" : "option", Look.QUIET);
      } else if (!visit.customizables.mayHaveMembers(member)) {
        sheet.sample("   ", Look.PLAIN);
      } else if (unfolded) {
        sheet.button(
            "-", new Button(this, "fold", "Hide the members of this group.", dialogs -> fold()));
      } else {
        sheet.button(
            "+", new Button(this, "fold", "Show the members of this group.", dialogs -> unfold()));
      }
    }
  }

  private TreePage(Visit visit, List<Member> roots) {
    this.visit = visit;
    roots.forEach(root -> shown.add(new Node(root, 0)));
  }

  static TreePage of(Visit visit, Member root) {
    TreePage page = new TreePage(visit, List.of(root));
    page.reveal(List.of(root));
    return page;
  }

  /** Returns the tree of all the groups that have no parent, unfolded down to one if given. */
  static TreePage ofAll(Visit visit, @Nullable Member current) {
    Customizables customizables = visit.customizables;
    Member top = Member.group(visit.lisp.intern("emacs"));
    Set<Member> roots = new LinkedHashSet<>(List.of(top));
    roots.addAll(customizables.outermost(customizables.groups()));
    Deque<Member> path = new ArrayDeque<>();
    for (Member next = current == null ? top : current; next != null; ) {
      path.push(next);
      next =
          customizables.parentsOf(next).stream()
              .filter(parent -> !path.contains(parent))
              .findFirst()
              .orElse(null);
    }
    TreePage page = new TreePage(visit, List.copyOf(roots));
    page.reveal(List.copyOf(path));
    return page;
  }

  @Override
  public String title() {
    return "Browse";
  }

  @Override
  public List<Section> sections() {
    return Collections.unmodifiableList(shown);
  }

  @Override
  public int firstSection() {
    return start;
  }

  private void reveal(List<Member> path) {
    List<Node> level = List.copyOf(shown);
    for (Member step : path) {
      Node node =
          level.stream()
              .filter(candidate -> candidate.member.equals(step))
              .findFirst()
              .orElse(null);
      if (node == null) {
        return;
      }
      start = shown.indexOf(node);
      level = node.unfold();
    }
  }
}
