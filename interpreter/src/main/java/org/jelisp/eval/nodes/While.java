package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.T;

import org.jelisp.eval.Analyzer;

/** A loop. It becomes hot by itself, whatever the function around it does. */
public final class While implements Node {
  private final Specializer specializer;
  private Node turns;
  private int heat;

  public While(Analyzer analyzer, Node test, Node body) {
    this.specializer = analyzer.specializer();
    this.turns = new ControlNodes.Turn(analyzer.lisp.budget(), test, body);
  }

  @Override
  public Object exec(Object[] frame) {
    Object result;
    while ((result = turns.exec(frame)) == T) {
      if (heat < Specializer.THRESHOLD && ++heat == Specializer.THRESHOLD) {
        turns = HotRoots.loopOf(specializer.tree(turns));
      }
    }
    return result;
  }
}
