package org.jelisp.inspect.survey;

import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.source.Written;

/**
 * A call of a function or macro in the source, or in what one of the user's macros makes of it.
 *
 * @param position that of the nearest list around that the source has, as for a {@link Setting}
 */
public record Call(TopForm form, Cons code, int position, Surroundings around) {
  public String head() {
    return Forms.head(code);
  }

  /** Returns the conses whose cars are the operands. */
  public List<Cons> cells() {
    return Forms.cells(code.cdr);
  }

  public Object operand(int index) {
    return Forms.operand(code, index);
  }

  public Written written() {
    return form.written().find(code.position == 0 ? Forms.cell(code.car, position) : code);
  }

  /** Returns where the car of one of its conses is written, or else what is nearest. */
  public Written written(Cons cell) {
    Written exact = form.written().carOf(cell);
    if (exact.isExact() || cell.position != 0) {
      return exact;
    }
    // A macro has put the user's atom into a list of its own.
    Written nearest = written();
    return nearest.find(cell.car);
  }
}
