package org.jelisp.eval.nodes;

/** A call of a primitive with one argument. What the node cannot do itself goes to the site. */
abstract class UnaryNode extends Node {
  final CallSite site;
  final Node operand;

  UnaryNode(CallSite site, Node operand) {
    this.site = site;
    this.operand = operand;
  }
}
