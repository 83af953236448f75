package org.jelisp.eval.nodes;

import org.jelisp.eval.Exits;
import org.jelisp.eval.Instrumentation.Probe;

/** A node that runs under a tool's probe. */
public record Probed(Probe probe, Node node, Exits exits) implements Node {
  @Override
  public Object exec(Object[] frame) {
    return probe.run(() -> exits.settle(node.exec(frame)));
  }
}
