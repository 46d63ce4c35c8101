package org.facw.reports.internal.svg;

/** A spot in a picture, in pixels from its top left corner. */
public record Point(double x, double y) {
  public double distanceTo(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point that lies this far along the way to another. */
  public Point towards(Point other, double distance) {
    double whole = distanceTo(other);
    double part = whole == 0 ? 0 : distance / whole;
    return new Point(x + (other.x - x) * part, y + (other.y - y) * part);
  }
}
