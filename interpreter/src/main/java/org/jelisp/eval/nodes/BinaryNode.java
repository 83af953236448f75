package org.jelisp.eval.nodes;

/** A call of a primitive with two arguments. What the node cannot do itself goes to the site. */
abstract class BinaryNode extends Node {
  final CallSite site;
  final Node left;
  final Node right;

  BinaryNode(CallSite site, Node left, Node right) {
    this.site = site;
    this.left = left;
    this.right = right;
  }
}
