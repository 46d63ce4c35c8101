package org.facw.formats.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Suggestions;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node;
import org.facw.formats.internal.tree.Node.Mapping;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.model.StringPattern;

/** Reads one requirement. */
record RequirementReader(
    SetReader states, NameTable letters, NameTable symbols, Problems problems) {
  private static final List<String> KEYS =
      List.of("name", "strings", "ends-in", "at-least", "at-most", "under");
  private static final List<String> READINGS = List.of("designed", "extended", "values");

  /** The requirement, unless it has faults, which are recorded. */
  Optional<Requirement> read(Node node) {
    if (!(node instanceof Mapping map)) {
      problems.expected(node, "a requirement with the keys name, strings and at-most or at-least");
      return Optional.empty();
    }
    Fields fields = new Fields(map, KEYS, problems);
    Optional<Reading> under =
        fields
            .optional("under")
            .map(value -> problems.parse(value, "a reading", RequirementReader::reading))
            .orElse(Optional.of(Reading.EXTENDED));
    NameTable atoms =
        under
            .map(reading -> reading == Reading.VALUES ? symbols : letters)
            .orElse(NameTable.broken("symbol"));
    Optional<Node> strings = fields.required("strings", "small+");
    Optional<StringPattern> pattern = strings.flatMap(value -> pattern(value, atoms));
    Optional<Node> endsIn = fields.optional("ends-in");
    Optional<FuzzySet> ends = endsIn.map(this::ends);
    Optional<Grade> atLeast = fields.grade("at-least");
    Optional<Grade> atMost = fields.grade("at-most");
    Optional<String> name = fields.text("name");
    if (fields.optional("at-least").isEmpty() && fields.optional("at-most").isEmpty()) {
      problems.add(map, "a requirement needs a bound: add at-most or at-least");
    }
    if (pattern.isEmpty() || under.isEmpty() || (atLeast.isEmpty() && atMost.isEmpty())) {
      return Optional.empty();
    }
    String text = ((Scalar) strings.orElseThrow()).text();
    return Optional.of(
        new Requirement(
            name.orElse(text), text, pattern.get(), under.get(), ends, atLeast, atMost));
  }

  /** An empty text, as a template leaves for an unset variable, would meet any upper bound. */
  private FuzzySet ends(Node value) {
    FuzzySet ends = states.read(value);
    if (ends.isEmpty() && value instanceof Scalar scalar && scalar.text().isBlank()) {
      problems.expected(value, "a fuzzy set of states");
    }
    return ends;
  }

  private Optional<StringPattern> pattern(Node value, NameTable atoms) {
    if (value.isBlank()) {
      problems.expected(value, "a pattern, or () for the empty string");
      return Optional.empty();
    }
    return problems.parse(
        value,
        "a pattern (put one that begins with a bracket in quotes)",
        text -> PatternParser.parse(text, atoms));
  }

  private static Reading reading(String text) {
    int index = READINGS.indexOf(Texts.lowerCase(text.strip()));
    if (index < 0) {
      throw new Mistake(0, Suggestions.unknown("reading", text, READINGS));
    }
    return Reading.valueOf(READINGS.get(index).toUpperCase(Locale.ROOT));
  }
}
