package org.facw.formats.internal.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.facw.formats.internal.text.Mistake;
import org.facw.model.Grade;

/** A membership function over numbers. Straight pieces are computed in exact decimals. */
@FunctionalInterface
public interface Curve {
  Grade at(BigDecimal x);

  /** A corner of a line. */
  record Point(BigDecimal x, BigDecimal y) {}

  /**
   * Straight lines through points in rising order of x. The first and last grades hold outward, and
   * on a vertical edge the larger grade counts.
   */
  static Curve through(List<Point> points) {
    NavigableMap<BigDecimal, List<BigDecimal>> corners = new TreeMap<>();
    for (Point point : points) {
      if (!corners.isEmpty() && point.x().compareTo(corners.lastKey()) < 0) {
        throw new Mistake(0, "the positions of a shape's corners must not decrease");
      }
      corners.computeIfAbsent(point.x(), x -> new ArrayList<>()).add(point.y());
    }
    return x -> {
      Map.Entry<BigDecimal, List<BigDecimal>> left = corners.floorEntry(x);
      Map.Entry<BigDecimal, List<BigDecimal>> right = corners.ceilingEntry(x);
      if (left == null || right == null) {
        return Grade.of(points.get(left == null ? 0 : points.size() - 1).y());
      }
      BigDecimal width = right.getKey().subtract(left.getKey());
      if (width.signum() == 0) {
        return Grade.of(Collections.max(left.getValue()));
      }
      BigDecimal from = left.getValue().get(left.getValue().size() - 1);
      BigDecimal rise = right.getValue().get(0).subtract(from).multiply(x.subtract(left.getKey()));
      return Grade.of(from.multiply(width).add(rise).divide(width, 9, RoundingMode.HALF_UP));
    };
  }

  static Curve trapezoid(BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d) {
    return through(
        List.of(
            new Point(a, BigDecimal.ZERO),
            new Point(b, BigDecimal.ONE),
            new Point(c, BigDecimal.ONE),
            new Point(d, BigDecimal.ZERO)));
  }

  /** The curve of a formula, cut off at 0 and 1. */
  static Curve of(DoubleUnaryOperator formula) {
    return x -> {
      double y = formula.applyAsDouble(x.doubleValue());
      if (Double.isNaN(y)) {
        throw new Mistake(0, "the shape has no value at " + x);
      }
      return Grade.of(Math.max(0, Math.min(1, y)));
    };
  }
}
