package org.facw.formats.internal.rulebase;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.facw.formats.internal.read.Curve;
import org.facw.model.Grade;

/**
 * A membership function.
 *
 * @param landmarks values between which it does all its rising and falling
 */
record Shape(Curve curve, List<BigDecimal> landmarks) {
  /**
   * Stands for an infinite parameter: a line that begins this far out is level wherever we look.
   */
  static final BigDecimal INFINITY = new BigDecimal("1e300");

  Shape {
    landmarks = landmarks.stream().filter(Shape::isFinite).toList();
  }

  static boolean isFinite(BigDecimal value) {
    return value.abs().compareTo(INFINITY) < 0;
  }

  /** A smooth shape. Its landmarks are estimates, so they are rounded. */
  static Shape smooth(DoubleUnaryOperator formula, double... landmarks) {
    return new Shape(
        Curve.of(formula),
        Arrays.stream(landmarks)
            .filter(Double::isFinite)
            .mapToObj(x -> BigDecimal.valueOf(x).round(new MathContext(6)))
            .toList());
  }

  /**
   * Lines through points. On a vertical edge the first counts, as in fuzzylite; at the far end, the
   * last.
   */
  static Shape through(List<Curve.Point> points) {
    Curve lines = Curve.through(points);
    Map<BigDecimal, Grade> corners = new TreeMap<>();
    Curve.Point last = points.get(points.size() - 1);
    corners.put(last.x(), Grade.of(last.y()));
    points.forEach(point -> corners.putIfAbsent(point.x(), Grade.of(point.y())));
    return new Shape(
        x -> corners.getOrDefault(x, lines.at(x)), points.stream().map(Curve.Point::x).toList());
  }

  static Shape trapezoid(BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d) {
    return new Shape(Curve.trapezoid(a, b, c, d), List.of(a, b, c, d));
  }

  /** Grades at single values, and 0 between them. */
  static Shape singletons(List<Curve.Point> points) {
    Map<BigDecimal, Grade> grades = new TreeMap<>();
    points.forEach(point -> grades.put(point.x(), Grade.of(point.y())));
    return new Shape(x -> grades.getOrDefault(x, Grade.ZERO), List.copyOf(grades.keySet()));
  }

  Shape scaledBy(Grade height) {
    return new Shape(
        x -> Grade.of(curve.at(x).toBigDecimal().multiply(height.toBigDecimal())), landmarks);
  }
}
