package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.types.Step.Way;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.data.Cons;

/** Finds the element at fault in a list, vector or cons: the furthest one that matching reached. */
final class ListExplainer implements Splicer.Listener {
  private final Explainer explainer;
  private final Matcher matcher;
  private final Type container;
  private final Object elements;
  private final Places places;

  /** The types that refused the furthest element. */
  private final List<Type> refusers = new ArrayList<>();

  private Object furthest;
  private int furthestIndex;

  ListExplainer(Explainer explainer, Matcher matcher, Type container, Object elements) {
    this.explainer = explainer;
    this.matcher = matcher;
    this.container = container;
    this.elements = elements;
    this.places = new Places(elements);
    this.furthest = elements;
  }

  @Override
  public void refused(Type type, Object values) {
    if (reach(values)) {
      refusers.add(type);
    }
  }

  Fault explain(Object whole) {
    Object leftOver = new Splicer(matcher, this).splice(container, elements, null);
    if (leftOver != null) {
      reach(leftOver);
    }
    if (furthest instanceof Cons cell) {
      return faultIn(cell.car).behind(step(), furthestIndex);
    }
    if (furthest != NIL) {
      String found = "a list that ends in . " + Excerpt.of(furthest);
      Fault dotted = new Fault(null, explainer.wording(container), found, whole, 0);
      return furthestIndex == 0 ? dotted : dotted.nearly(furthestIndex - 1);
    }
    if (refusers.isEmpty() || whole == NIL) {
      return explainer.misfit(container, whole);
    }
    List<String> expected =
        refusers.stream().flatMap(type -> explainer.wording(type).stream()).distinct().toList();
    return new Fault(null, expected, null, null, 0).behind(step(), furthestIndex);
  }

  /** Notes that matching got to {@code values}, and tells whether it has not been further. */
  private boolean reach(Object values) {
    int index = places.indexOf(values);
    if (index > furthestIndex) {
      refusers.clear();
      furthestIndex = index;
    }
    if (index == furthestIndex) {
      furthest = values;
    }
    return index == furthestIndex;
  }

  private Fault faultIn(Object element) {
    Fault nearest = null;
    for (Type type : refusers) {
      Fault fault =
          type.isSpliced() ? explainer.misfit(type, element) : explainer.explain(type, element);
      nearest = fault.orNearer(nearest);
    }
    if (isRepeatedMember(element)) {
      return new Fault(
          null, List.of("each member at most once"), Excerpt.of(element) + " again", element, 0);
    }
    return nearest != null ? nearest : Fault.at(element, List.of("no more elements"));
  }

  private boolean isRepeatedMember(Object element) {
    return container instanceof Type.Members set
        && set.members().stream()
            .anyMatch(member -> !member.isSpliced() && matcher.fits(member, element));
  }

  private Step step() {
    boolean pair = container instanceof Type.Sequence cons && cons.shape() == Shape.CONS;
    return pair && furthestIndex < 2
        ? new Step(furthestIndex == 0 ? Way.CAR : Way.CDR, NIL)
        : Step.element(furthestIndex);
  }
}
