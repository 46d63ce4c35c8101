package org.facw.formats.internal.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.facw.formats.BadInputException;
import org.facw.formats.Position;
import org.facw.formats.SourceModel;
import org.facw.formats.internal.text.Texts;
import org.facw.model.FiniteAutomaton;

/** Examines where a model is to be written, before any time goes into making it. */
public final class Destination {
  private Destination() {}

  /** Refuses a file that cannot hold a model, or that is a table of one of the sources. */
  public static void requireFit(Path output, List<SourceModel> sources) {
    if (Files.isDirectory(output)) {
      throw new BadInputException(output, "cannot write the file: this is a folder");
    }
    OutputFormat.of(output);
    for (SourceModel source : sources) {
      if (!same(output, source.file()) && tables(source).anyMatch(table -> same(output, table))) {
        throw new BadInputException(
            output,
            Texts.printable(source.file().toString())
                + " takes its words or rules from this file, and they would be lost; name another");
      }
    }
  }

  /** The files in which the words and the rules stand. */
  private static Stream<Path> tables(SourceModel source) {
    FiniteAutomaton automaton = source.model().automaton();
    return Stream.concat(
            automaton.letters().stream().map(source::word).flatMap(Optional::stream).limit(1),
            automaton.states().stream().map(source::rules).flatMap(Optional::stream).limit(1))
        .map(Position::file);
  }

  private static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }
}
