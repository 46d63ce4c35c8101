package org.facw.reports.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.facw.model.Symbols;
import org.facw.reports.internal.svg.Lettering;

/** Symbols along a line: by value if all are numbers, and otherwise evenly, as declared. */
final class Axis {
  private static final int NAMED_TICKS = 16;
  private static final int LONGEST_TICK = 14;

  private final List<String> symbols;
  private final double[] values;
  private final boolean numeric;

  /** A label at a fraction of the axis's length. */
  record Tick(double along, String label) {}

  private Axis(List<String> symbols, double[] values, boolean numeric) {
    this.symbols = symbols;
    this.values = values;
    this.numeric = numeric;
  }

  static Axis of(List<String> symbols) {
    double[] values =
        symbols.stream()
            .mapToDouble(
                symbol -> Symbols.value(symbol).map(BigDecimal::doubleValue).orElse(Double.NaN))
            .toArray();
    if (Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e300)) {
      List<String> sorted =
          IntStream.range(0, values.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> values[i]))
              .map(symbols::get)
              .toList();
      Arrays.sort(values);
      if (IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] > 1e-300)) {
        return new Axis(sorted, values, true);
      }
    }
    return new Axis(symbols, IntStream.range(0, values.length).asDoubleStream().toArray(), false);
  }

  List<String> symbols() {
    return symbols;
  }

  /** The stretch of the axis between two places, both included. */
  Stretch between(int first, int last) {
    return new Stretch(Math.max(0, first), Math.min(symbols.size() - 1, last));
  }

  /** The part of the axis that a picture shows. */
  final class Stretch {
    final int first;
    final int last;

    private Stretch(int first, int last) {
      this.first = first;
      this.last = last;
    }

    int size() {
      return last - first + 1;
    }

    String symbol(int place) {
      return symbols.get(place);
    }

    /** How far along the stretch a symbol lies, from 0 to 1. */
    double along(int place) {
      return size() <= 1 ? 0.5 : alongValue(values[Math.max(first, Math.min(last, place))]);
    }

    private double alongValue(double value) {
      return (value - values[first]) / (values[last] - values[first]);
    }

    /** Each symbol if they are few or have no value, and otherwise round numbers. */
    List<Tick> ticks() {
      if (!numeric || size() <= NAMED_TICKS) {
        int every = (size() + NAMED_TICKS - 1) / NAMED_TICKS;
        return IntStream.iterate(first, place -> place <= last, place -> place + every)
            .mapToObj(
                place -> new Tick(along(place), Lettering.clipped(symbol(place), LONGEST_TICK)))
            .toList();
      }
      BigDecimal step = roundStep((values[last] - values[first]) / 10);
      BigDecimal tick =
          BigDecimal.valueOf(values[first]).divide(step, 0, RoundingMode.CEILING).multiply(step);
      List<Tick> ticks = new ArrayList<>();
      for (;
          tick.doubleValue() <= values[last] && ticks.size() < NAMED_TICKS;
          tick = tick.add(step)) {
        BigDecimal bare = tick.stripTrailingZeros();
        String plain = bare.toPlainString();
        ticks.add(
            new Tick(
                alongValue(tick.doubleValue()),
                plain.length() > LONGEST_TICK ? bare.toString() : plain));
      }
      return ticks;
    }
  }

  /** The smallest of 1, 2 and 5 times a power of ten that is at least this large. */
  private static BigDecimal roundStep(double least) {
    BigDecimal rough = BigDecimal.valueOf(least).round(new MathContext(1, RoundingMode.CEILING));
    int digit = rough.unscaledValue().intValue();
    return BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, rough.scale());
  }
}
