package org.jelisp.check;

import java.util.List;
import org.jelisp.data.SourceMap.Place;
import org.jspecify.annotations.Nullable;

/**
 * A mistake that a rule has found.
 *
 * @param place where the top-level form that holds it begins
 * @param part where the part at fault is written, or else the same place
 * @param notes further facts, such as a computed value
 */
public record Finding(
    Rule rule, Place place, String message, Place part, List<String> notes, @Nullable String fix) {}
