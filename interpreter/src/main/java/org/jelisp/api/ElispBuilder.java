package org.jelisp.api;

import java.io.Reader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jelisp.builtins.load.LoadPath;
import org.jelisp.eval.host.Budget;
import org.jelisp.eval.host.Capability;

/** The settings of an interpreter. Later changes do not reach one that has been built. */
public final class ElispBuilder {
  private static final Duration LONGEST = Duration.ofNanos(Budget.UNLIMITED);

  private final List<Path> loadPath = new ArrayList<>();
  private final Set<Capability> granted = EnumSet.noneOf(Capability.class);
  private Reader input = Reader.nullReader();
  private Appendable output = System.out;
  private Appendable errorOutput = System.err;
  private long steps = Budget.UNLIMITED;
  private long nanos = Budget.UNLIMITED;

  ElispBuilder() {}

  /** Takes the answers to {@code read-string} and its kin from here, a line at a time. */
  public ElispBuilder input(Reader source) {
    input = Objects.requireNonNull(source);
    return this;
  }

  /** Sends what {@code princ} and its kin print here, in place of {@code System.out}. */
  public ElispBuilder output(Appendable target) {
    output = Objects.requireNonNull(target);
    return this;
  }

  /** Sends what {@code message} and warnings say here, in place of {@code System.err}. */
  public ElispBuilder errorOutput(Appendable target) {
    errorOutput = Objects.requireNonNull(target);
    return this;
  }

  /**
   * Adds directories to {@code load-path}, to be searched in the order given. Lisp may load the
   * ".el" files in and below them without {@link Grant#READ_FILES}. They may be of any file system,
   * such as a jar's, while that is open.
   */
  public ElispBuilder loadPath(Path... directories) {
    for (Path directory : directories) {
      loadPath.add(directory.toAbsolutePath().normalize());
    }
    return this;
  }

  /** Lets Lisp do these things, in addition to those granted earlier. */
  public ElispBuilder grant(Grant... grants) {
    for (Grant grant : grants) {
      granted.add(grant.capability());
    }
    return this;
  }

  /**
   * Limits each call from Java to so many steps. A step is a function call, a turn of a loop, or a
   * small share of the work of a long primitive. The count is repeatable, but may change between
   * versions of jelisp.
   */
  public ElispBuilder stepLimit(long limit) {
    if (limit <= 0) {
      throw new IllegalArgumentException("The step limit must be positive, but is " + limit);
    }
    steps = limit;
    return this;
  }

  /**
   * Limits each call from Java to so much time on the clock. The time of Java functions counts, but
   * they are not cut short.
   */
  public ElispBuilder timeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("The time limit must be positive, but is " + limit);
    }
    nanos = limit.compareTo(LONGEST) < 0 ? limit.toNanos() : Budget.UNLIMITED;
    return this;
  }

  /** Returns a new interpreter with these settings. */
  public Elisp build() {
    Gateway gateway = new Gateway(input, output, errorOutput, Set.copyOf(granted), steps, nanos);
    gateway.lisp().part(LoadPath.class).addTrusted(loadPath);
    return new Elisp(gateway);
  }
}
