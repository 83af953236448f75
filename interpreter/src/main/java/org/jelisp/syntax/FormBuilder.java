package org.jelisp.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Token;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;

/** Makes Lisp values of what the parser recognises; the grammar's actions call it. */
final class FormBuilder {
  private final ReadContext context;
  private final Input input;
  private final int basePosition;
  private final int longestList;
  private final Literals literals;
  private final Labels labels = new Labels();
  private final Deque<OpenForm> unfinished = new ArrayDeque<>();

  FormBuilder(ReadContext context, Input input, int basePosition) {
    this.context = context;
    this.input = input;
    this.basePosition = basePosition;
    this.longestList = context.longestList();
    this.literals = new Literals(input);
  }

  void beginTopLevelForm() {
    labels.clear();
  }

  /** Returns the source position of an offset, or 0 if none are recorded. */
  int position(int offset) {
    return basePosition == 0 ? 0 : basePosition + offset;
  }

  OpenForm innermost() {
    return unfinished.element();
  }

  void open(Token opener) {
    if (unfinished.size() == Reader.MAX_DEPTH) {
      throw SyntaxError.invalid(
          "nested more than " + Reader.MAX_DEPTH + " levels deep", opener.getStartIndex());
    }
    unfinished.push(new OpenForm(opener));
  }

  /** Opens the list that a quote or comma stands for. */
  void openShorthand(Token prefix) {
    open(prefix);
    add(context.standardSymbol(shorthandName(prefix.getText())), prefix);
  }

  static String shorthandName(String mark) {
    return switch (mark) {
      case "'" -> "quote";
      case "#'" -> "function";
      default -> mark;
    };
  }

  /** The first cons of a list has the position of the opener, each other that of its element. */
  void add(Object element, Token first) {
    OpenForm form = innermost();
    if (form.length() < longestList || form.opener().getType() != ElispLexer.OPEN_PAREN) {
      form.add(element, position((form.isEmpty() ? form.opener() : first).getStartIndex()));
    }
  }

  void endWith(Object tail) {
    innermost().endWith(tail);
  }

  Object close() {
    OpenForm form = unfinished.pop();
    Object elements = form.elements();
    Token opener = form.opener();
    return switch (opener.getType()) {
      case ElispLexer.OPEN_BRACKET -> new LispVector(Lists.toArray(elements));
      case ElispLexer.OPEN_RECORD -> HashLiterals.record(elements, context);
      case ElispLexer.OPEN_PROPERTIZED -> HashLiterals.propertized(elements, opener);
      case ElispLexer.BOOL_VECTOR -> HashLiterals.boolVector(Lists.car(elements), opener);
      case ElispLexer.OPEN_CHAR_TABLE -> CharTableSlots.toTable(Lists.toArray(elements));
      case ElispLexer.OPEN_SUB_CHAR_TABLE -> CharTableSlots.toBlock(Lists.toArray(elements));
      case ElispLexer.OPEN_BYTE_CODE ->
          throw SyntaxError.invalid("Invalid byte-code object", opener.getStartIndex());
      default -> elements;
    };
  }

  void openLabel(Token label) {
    if (!context.allowsLabels()) {
      throw SyntaxError.invalid("#", label.getStartIndex());
    }
    open(label);
    labels.declare(label);
  }

  Object closeLabel(Object value) {
    unfinished.pop();
    return labels.define(value);
  }

  Object atom(Token token) {
    int start = token.getStartIndex();
    int end = Tokens.end(token);
    return switch (token.getType()) {
      case ElispLexer.SYMBOL ->
          context.noted(context.intern(context.expandShorthand(literals.name(start, end))), start);
      case ElispLexer.UNABBREVIATED, ElispLexer.EMPTY_SYMBOL ->
          context.intern(literals.name(start + 2, end));
      case ElispLexer.UNINTERNED -> context.noted(new Symbol(literals.name(start + 2, end)), start);
      case ElispLexer.STRING -> literals.string(start + 1, end - 1);
      case ElispLexer.CHARACTER -> literals.character(start + 1, end);
      case ElispLexer.RADIX_INTEGER -> literals.radixInteger(start, end);
      case ElispLexer.REFERENCE -> labels.lookUp(token);
      case ElispLexer.FILE_NAME -> context.fileName();
      default -> NumberSyntax.parseDecimal(input.substring(start, end));
    };
  }
}
