package org.jelisp.check;

import java.util.List;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A mistake that a rule has found.
 *
 * @param place where the top-level form that holds it begins
 * @param span the expression at fault, or if a macro made that, the nearest one that is written
 * @param notes further facts, such as a computed value
 * @param fix advice in words
 * @param edits the changes that mend it, if it has just one right answer
 */
public record Finding(
    Rule rule,
    Place place,
    String message,
    Span span,
    List<String> notes,
    @Nullable String fix,
    List<Edit> edits) {}
