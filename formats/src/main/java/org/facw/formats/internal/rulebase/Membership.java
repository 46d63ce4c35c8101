package org.facw.formats.internal.rulebase;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.facw.formats.internal.read.Formulas;
import org.facw.model.Grade;

/**
 * fuzzylite's shapes, with their parameters in its order. Other tools' shapes are mapped onto them.
 */
final class Membership {
  /** How many parameters each shape takes. */
  static final Map<String, Integer> PARAMETERS =
      Map.ofEntries(
          Map.entry("triangle", 3),
          Map.entry("trapezoid", 4),
          Map.entry("rectangle", 2),
          Map.entry("ramp", 2),
          Map.entry("binary", 2),
          Map.entry("gaussian", 2),
          Map.entry("gaussianproduct", 4),
          Map.entry("bell", 3),
          Map.entry("sigmoid", 2),
          Map.entry("sigmoiddifference", 4),
          Map.entry("sigmoidproduct", 4),
          Map.entry("sshape", 2),
          Map.entry("zshape", 2),
          Map.entry("pishape", 4),
          Map.entry("cosine", 2),
          Map.entry("concave", 2),
          Map.entry("spike", 2));

  private Membership() {}

  static Shape of(String shape, List<BigDecimal> p) {
    BigDecimal a = p.get(0);
    BigDecimal b = p.get(1);
    BigDecimal far = Shape.INFINITY;
    boolean rising = a.compareTo(b) <= 0;
    return switch (shape) {
      case "triangle" -> Shape.trapezoid(a, b, b, p.get(2));
      case "trapezoid" -> Shape.trapezoid(a, b, p.get(2), p.get(3));
      case "rectangle" -> Shape.trapezoid(a, a, b, b);
      case "rise" -> Shape.trapezoid(a, b, far, far);
      case "fall" -> Shape.trapezoid(far.negate(), far.negate(), a, b);
      case "ramp" ->
          a.compareTo(b) == 0
              ? new Shape(x -> Grade.ZERO, List.of(a))
              : rising ? of("rise", p) : of("fall", List.of(b, a));
      case "binary" ->
          rising
              ? Shape.trapezoid(a, a, far, far)
              : Shape.trapezoid(far.negate(), far.negate(), a, a);
      default -> smooth(shape, p.stream().mapToDouble(BigDecimal::doubleValue).toArray());
    };
  }

  private static Shape smooth(String shape, double[] p) {
    double a = p[0];
    double b = p[1];
    return switch (shape) {
      case "gaussian" -> Shape.smooth(Formulas.gaussian(a, b), a - 4 * b, a + 4 * b);
      case "gaussianproduct" -> {
        DoubleUnaryOperator left = Formulas.gaussian(a, b);
        DoubleUnaryOperator right = Formulas.gaussian(p[2], p[3]);
        yield Shape.smooth(
            x -> left.applyAsDouble(Math.min(x, a)) * right.applyAsDouble(Math.max(x, p[2])),
            a - 4 * b,
            p[2] + 4 * p[3]);
      }
      case "bell" -> {
        double reach = b * StrictMath.pow(999, 1 / (2 * p[2]));
        yield Shape.smooth(Formulas.bell(a, b, p[2]), a - reach, a + reach);
      }
      case "sigmoid" -> Shape.smooth(Formulas.sigmoid(a, b), a - 9 / b, a + 9 / b);
      case "sigmoiddifference" -> sigmoids(p, (first, second) -> Math.abs(first - second));
      case "sigmoidexcess" -> sigmoids(p, (first, second) -> first - second);
      case "sigmoidproduct" -> sigmoids(p, (first, second) -> first * second);
      case "sshape" -> Shape.smooth(x -> rise(x, a, b), a, b);
      case "zshape" -> Shape.smooth(x -> 1 - rise(x, a, b), a, b);
      case "pishape" -> Shape.smooth(x -> rise(x, a, b) * (1 - rise(x, p[2], p[3])), a, p[3]);
      case "cosine" ->
          Shape.smooth(
              x ->
                  Math.abs(x - a) > b / 2 ? 0 : (1 + StrictMath.cos(2 * Math.PI * (x - a) / b)) / 2,
              a - b / 2,
              a + b / 2);
      case "concave" ->
          Shape.smooth(
              x -> (a <= b ? x >= b : x <= b) ? 1 : (b - a) / (2 * b - a - x), 2 * a - b, b);
      default -> Shape.smooth(x -> StrictMath.exp(-Math.abs(10 / b * (x - a))), a - b, a + b);
    };
  }

  /** The parameters are the left centre, the two slopes and the right centre. */
  private static Shape sigmoids(double[] p, DoubleBinaryOperator join) {
    DoubleUnaryOperator left = Formulas.sigmoid(p[0], p[1]);
    DoubleUnaryOperator right = Formulas.sigmoid(p[3], p[2]);
    return Shape.smooth(
        x -> join.applyAsDouble(left.applyAsDouble(x), right.applyAsDouble(x)),
        p[0] - 9 / p[1],
        p[0] + 9 / p[1],
        p[3] - 9 / p[2],
        p[3] + 9 / p[2]);
  }

  /** Two parabolas that lead from 0 at the start to 1 at the end. */
  private static double rise(double x, double start, double end) {
    if (x <= start || x >= end) {
      return x <= start ? 0 : 1;
    }
    double t = (x - start) / (end - start);
    return t <= 0.5 ? 2 * t * t : 1 - 2 * (1 - t) * (1 - t);
  }
}
