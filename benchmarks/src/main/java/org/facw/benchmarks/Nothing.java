package org.facw.benchmarks;

/** The Java program that does nothing: the yardstick for start-up time. */
final class Nothing {
  private Nothing() {}

  public static void main(String[] arguments) {}
}
