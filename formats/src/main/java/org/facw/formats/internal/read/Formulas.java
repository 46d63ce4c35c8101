package org.facw.formats.internal.read;

import java.util.function.DoubleUnaryOperator;
import org.facw.formats.internal.text.Mistake;

/** The smooth shapes. StrictMath gives every machine the same grades. */
public final class Formulas {
  private Formulas() {}

  public static DoubleUnaryOperator gaussian(double mean, double sigma) {
    requireWidth(sigma);
    return x -> StrictMath.exp(-StrictMath.pow((x - mean) / sigma, 2) / 2);
  }

  public static DoubleUnaryOperator bell(double centre, double width, double slope) {
    requireWidth(width);
    return x -> 1 / (1 + StrictMath.pow(Math.abs((x - centre) / width), 2 * slope));
  }

  public static DoubleUnaryOperator sigmoid(double centre, double slope) {
    return x -> 1 / (1 + StrictMath.exp(-slope * (x - centre)));
  }

  private static void requireWidth(double width) {
    if (width == 0) {
      throw new Mistake(0, "the width of a shape must not be 0");
    }
  }
}
