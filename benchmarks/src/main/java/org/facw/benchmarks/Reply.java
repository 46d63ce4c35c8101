package org.facw.benchmarks;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program's answer to an inclusion problem, and how long it took to decide. */
record Reply(boolean included, double seconds) {
  private static final Pattern LINE =
      Pattern.compile("(true|false)(?:\\s+([0-9]+(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?))?");

  /** Reads {@code true} or {@code false}, then perhaps a time, which replaces the one measured. */
  static Optional<Reply> parse(String line, double measured) {
    Matcher reply = LINE.matcher(line.strip());
    return reply.matches()
        ? Optional.of(
            new Reply(
                reply.group(1).equals("true"),
                reply.group(2) == null ? measured : Double.parseDouble(reply.group(2))))
        : Optional.empty();
  }
}
