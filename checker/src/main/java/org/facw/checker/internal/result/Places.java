package org.facw.checker.internal.result;

import java.nio.file.Path;
import org.facw.model.Violation;

/** Where the parts of a model were written. A part with no place of its own has the whole file. */
public interface Places {
  /** The model's own file. */
  Path file();

  /** A top-level key, such as {@code symbols}. */
  default Place key(String key) {
    return Place.wholeFile(file());
  }

  default Place state(String state) {
    return Place.wholeFile(file());
  }

  default Place word(String word) {
    return Place.wholeFile(file());
  }

  /** The rule for a state and a letter; where there is none, the state. */
  default Place rule(String state, String letter) {
    return Place.wholeFile(file());
  }

  /** The requirement at this index of the model's list. */
  default Place requirement(int index) {
    return Place.wholeFile(file());
  }

  /** The rule to blame: the other word's for a leak, and the word's own for a capped grade. */
  default Place cause(Violation violation) {
    return rule(
        violation.from(), violation instanceof Violation.Leak leak ? leak.by() : violation.word());
  }
}
