package org.jelisp.builtins.xml;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.eval.Interpreter;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Turns a parser's events into lists of the form (NAME ATTRIBUTES CHILD...). */
final class TreeBuilder extends DefaultHandler {
  private final Interpreter lisp;
  private final Deque<ListBuilder> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private Object root = NIL;

  TreeBuilder(Interpreter lisp) {
    this.lisp = lisp;
  }

  Object root() {
    return root;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    lisp.budget().step();
    flushText();
    ListBuilder alist = new ListBuilder();
    for (int i = 0; i < attributes.getLength(); i++) {
      alist.add(
          new Cons(lisp.intern(attributes.getQName(i)), LispString.of(attributes.getValue(i))));
    }
    ListBuilder node = new ListBuilder();
    node.add(lisp.intern(name));
    node.add(alist.build());
    open.push(node);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    flushText();
    root = open.pop().build();
    if (!open.isEmpty()) {
      open.getFirst().add(root);
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void ignorableWhitespace(char[] characters, int start, int length) {
    characters(characters, start, length);
  }

  private void flushText() {
    if (!text.isEmpty()) {
      open.getFirst().add(LispString.of(text.toString()));
      text.setLength(0);
    }
  }
}
