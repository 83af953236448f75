package org.jelisp.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of check that change text, to take in with {@code @Mixin}. */
final class FixOptions {
  @Option(names = "--fix", description = "Make the fixes that have one right answer.")
  boolean fix;

  @Option(names = "--diff", description = "Print those fixes as a diff, and change nothing.")
  boolean diff;

  @Mixin ForceOption force = new ForceOption();
}
