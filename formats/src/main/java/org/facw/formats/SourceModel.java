package org.facw.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.facw.model.Model;

/** A model together with where its parts stand. A part may stand in a table that the file names. */
public interface SourceModel {
  Model model();

  /** The file that was read. */
  Path file();

  /** What was assumed in reading, such as a code page; a sentence each, for the user. */
  List<String> notes();

  /** Where a top-level key stands, such as {@code symbols} or {@code max-degree}. */
  Optional<Position> key(String key);

  /** Where a state is declared. */
  Optional<Position> state(String state);

  /** Where a word is defined. */
  Optional<Position> word(String word);

  /** Where the rules of a state begin. */
  Optional<Position> rules(String state);

  /** Where the rule of a state for a word or symbol stands; empty if none is written. */
  Optional<Position> rule(String state, String letter);

  /** Where the requirement with this index in the model's list begins. */
  Optional<Position> requirement(int index);
}
