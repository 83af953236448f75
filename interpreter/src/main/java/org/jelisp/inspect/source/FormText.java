package org.jelisp.inspect.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.SourceMap.Source;
import org.jelisp.data.Symbol;
import org.jelisp.syntax.SyntaxNode;
import org.jspecify.annotations.Nullable;

/** The text of one top-level form, with the ways from Lisp objects to its nodes. */
final class FormText {
  final SyntaxNode root;
  private final Source source;

  /** So that many findings in one long form do not each search all of it. */
  private @Nullable Map<String, List<SyntaxNode>> byKey;

  FormText(Place start) {
    this.source = start.source();
    this.root = SyntaxNode.at(source.text(), start.offset());
  }

  Span span(int start, int end) {
    return new Span(new Place(source, start), new Place(source, end));
  }

  /**
   * Returns the node inside {@code outer} that a cons, or the one that it was copied from, was read
   * at: its list if it is the first cons of one, else its element.
   */
  @Nullable SyntaxNode readAt(Cons cell, SyntaxNode outer) {
    int offset = cell.position - source.base();
    if (source.base() == 0 || offset < outer.start() || offset >= outer.end()) {
      return null;
    }
    SyntaxNode node = root;
    while (node.start() != offset) {
      int index = node.indexAt(offset);
      if (index < 0) {
        return null;
      }
      node = node.children().get(index);
    }
    return node;
  }

  /** Returns the nodes inside {@code outer} that read as a value, in the order of the text. */
  List<SyntaxNode> denoting(Object value, SyntaxNode outer) {
    return index().getOrDefault(key(value), List.of()).stream()
        .filter(node -> holds(outer, node) && node.denotes(value))
        .toList();
  }

  /** Returns the smallest node that holds all of some nodes. */
  SyntaxNode around(List<SyntaxNode> nodes) {
    SyntaxNode common = nodes.get(0);
    for (SyntaxNode node : nodes) {
      while (!holds(common, node)) {
        common = parentOf(common);
      }
    }
    return common;
  }

  SyntaxNode parentOf(SyntaxNode node) {
    SyntaxNode parent = node.parent();
    return parent == null ? root : parent;
  }

  private static boolean holds(SyntaxNode outer, SyntaxNode inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }

  private Map<String, List<SyntaxNode>> index() {
    if (byKey == null) {
      byKey = new HashMap<>();
      Deque<SyntaxNode> pending = new ArrayDeque<>(List.of(root));
      while (!pending.isEmpty()) {
        SyntaxNode node = pending.pop();
        byKey.computeIfAbsent(key(node.atom()), key -> new ArrayList<>()).add(node);
        for (int i = node.children().size() - 1; i >= 0; i--) {
          pending.push(node.children().get(i));
        }
      }
    }
    return byKey;
  }

  private static String key(@Nullable Object value) {
    if (value instanceof Symbol symbol) {
      return symbol.name();
    }
    return value instanceof LispString || value instanceof Number ? value.toString() : "";
  }
}
