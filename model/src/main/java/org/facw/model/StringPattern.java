package org.facw.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** A regular expression whose atoms are names of words or of symbols. */
public sealed interface StringPattern {
  /** Any one letter. */
  record Any() implements StringPattern {}

  /** One of these letters. */
  record OneOf(Set<String> letters) implements StringPattern {
    public OneOf {
      letters = Names.orderedCopy(letters);
    }
  }

  /** The parts one after another; with no parts, the empty string. */
  record Sequence(List<StringPattern> parts) implements StringPattern {
    public Sequence {
      parts = List.copyOf(parts);
    }
  }

  /** Any of the options. */
  record Choice(List<StringPattern> options) implements StringPattern {
    public Choice {
      options = List.copyOf(options);
    }
  }

  /** The body at least {@code min} times, and at most {@code max} times if that is given. */
  record Repeat(StringPattern body, int min, OptionalInt max) implements StringPattern {
    public Repeat {
      if (min < 0 || max.orElse(min) < min) {
        throw new IllegalArgumentException("a repetition needs 0 <= min <= max");
      }
    }
  }

  /** Whether the whole string matches. */
  default boolean matches(List<String> string) {
    return PatternMatching.ends(this, string, Set.of(0)).contains(string.size());
  }
}
