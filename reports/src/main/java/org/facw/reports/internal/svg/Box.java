package org.facw.reports.internal.svg;

/** An upright rectangle. */
public record Box(double left, double top, double width, double height) {
  public static Box around(Point centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public Point centre() {
    return new Point(left + width / 2, top + height / 2);
  }

  public Box grown(double margin) {
    return around(centre(), width + 2 * margin, height + 2 * margin);
  }

  public boolean meets(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }
}
