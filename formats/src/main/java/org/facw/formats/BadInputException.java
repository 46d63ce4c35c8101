package org.facw.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** An input cannot be read or an output cannot be written. The message shows every problem. */
public final class BadInputException extends RuntimeException {
  private final List<Problem> problems;

  /** Reports these problems, of which there is at least one. */
  public BadInputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Reports a problem with a file as a whole. */
  public BadInputException(Path file, String message) {
    this(List.of(new Problem(message, file, 0, 0, "")));
  }

  /** The problems, in the order of the file. */
  public List<Problem> problems() {
    return problems;
  }
}
