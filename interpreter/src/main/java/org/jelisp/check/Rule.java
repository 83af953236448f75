package org.jelisp.check;

/** One kind of mistake, and the way to find it. */
public abstract class Rule {
  private final String id;
  private final Severity severity;
  private final String summary;

  protected Rule(String id, Severity severity, String summary) {
    this.id = id;
    this.severity = severity;
    this.summary = summary;
  }

  public String id() {
    return id;
  }

  public Severity severity() {
    return severity;
  }

  /** Returns one sentence that says what the mistake is. */
  public String summary() {
    return summary;
  }

  /** Tells whether it keeps quiet about a place where an earlier rule has a finding. */
  protected boolean yieldsToOthers() {
    return false;
  }

  protected abstract void check(Evidence evidence, Findings findings);
}
