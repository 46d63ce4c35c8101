package org.facw.properties.guide;

/** A controller as a team might write it, with no use of facw. */
public final class Heater {
  private final double coldAtFifteen;
  private double off = 1;
  private double on;

  public Heater() {
    this(0.3);
  }

  public Heater(double coldAtFifteen) {
    this.coldAtFifteen = coldAtFifteen;
  }

  public void read(int degrees) {
    double cold = degrees < 15 ? 1 : degrees > 15 ? 0 : coldAtFifteen;
    double alive = Math.max(off, on);
    on = Math.min(alive, cold);
    off = Math.min(alive, 1 - cold);
  }

  public double on() {
    return on;
  }

  public double off() {
    return off;
  }
}
