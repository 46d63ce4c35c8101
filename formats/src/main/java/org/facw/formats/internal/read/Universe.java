package org.facw.formats.internal.read;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Texts;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Symbols;
import org.jspecify.annotations.Nullable;

/** The symbols of a model, as the ground on which words are defined. */
public final class Universe {
  private final NameTable symbols;
  private final Map<Grade, Grade> sharedGrades = new HashMap<>();
  private @Nullable List<BigDecimal> values;

  public Universe(NameTable symbols) {
    this.symbols = symbols;
  }

  NameTable symbols() {
    return symbols;
  }

  public FuzzySet sample(Curve curve) {
    if (values == null) {
      values = symbols.names().stream().map(Universe::value).toList();
    }
    FuzzySet.Builder set = FuzzySet.builder();
    for (int i = 0; i < values.size(); i++) {
      set.add(
          symbols.names().get(i),
          sharedGrades.computeIfAbsent(curve.at(values.get(i)), grade -> grade));
    }
    return set.build();
  }

  /** The set with a function applied to the grade of every symbol. */
  FuzzySet hedge(FuzzySet set, UnaryOperator<Grade> hedge) {
    Map<Grade, Grade> known = new HashMap<>();
    return FuzzySet.tabulate(
        symbols.names(), symbol -> known.computeIfAbsent(set.grade(symbol), hedge));
  }

  private static BigDecimal value(String symbol) {
    return Symbols.value(symbol)
        .orElseThrow(
            () ->
                new Mistake(
                    0,
                    "a shape needs numeric symbols, but "
                        + Texts.quoted(symbol)
                        + " is not a number"));
  }
}
