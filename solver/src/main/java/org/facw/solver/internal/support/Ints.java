package org.facw.solver.internal.support;

import java.util.Arrays;

/** A growing list of unboxed integers. */
public final class Ints {
  private int[] items;
  private int size;

  public Ints() {
    this(4);
  }

  public Ints(int capacity) {
    items = new int[Math.max(2, capacity)];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int removeLast() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void sort() {
    Arrays.sort(items, 0, size);
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** The items, last first. */
  public int[] toReversedArray() {
    int[] reversed = new int[size];
    Arrays.setAll(reversed, index -> items[size - 1 - index]);
    return reversed;
  }
}
