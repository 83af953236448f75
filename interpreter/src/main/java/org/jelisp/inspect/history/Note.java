package org.jelisp.inspect.history;

import org.jelisp.data.SourceMap.Place;
import org.jspecify.annotations.Nullable;

/** Something about a configuration that may keep a setting from taking effect. */
public record Note(@Nullable Place place, String text) {}
