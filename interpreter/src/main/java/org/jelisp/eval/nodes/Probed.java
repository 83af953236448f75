package org.jelisp.eval.nodes;

import org.jelisp.eval.Exits;
import org.jelisp.eval.Instrumentation.Probe;

/** A node that runs under a tool's probe. */
public final class Probed extends Node {
  private final Probe probe;
  private final Node node;
  private final Exits exits;

  public Probed(Probe probe, Node node, Exits exits) {
    this.probe = probe;
    this.node = node;
    this.exits = exits;
  }

  @Override
  public Object exec(Object[] frame) {
    return probe.run(() -> exits.settle(node.exec(frame)));
  }
}
