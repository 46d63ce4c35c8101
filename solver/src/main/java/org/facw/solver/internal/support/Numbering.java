package org.facw.solver.internal.support;

import java.util.List;
import java.util.Objects;

/**
 * The places of distinct names in a list. Every arc is looked up here, and a hash map's nodes and
 * boxes took a fifth of the time of an easy inclusion.
 */
public final class Numbering {
  private final String[] names;

  /** Open addressing: a name's place plus one, or zero. */
  private final int[] slots;

  private final int shift;

  public Numbering(List<String> names) {
    this.names = names.toArray(new String[0]);
    shift = Integer.numberOfLeadingZeros(2 * names.size() + 1);
    slots = new int[1 << (Integer.SIZE - shift)];
    // Hashing in a loop of its own lets the processor fetch many names at once.
    int[] homes = new int[this.names.length];
    for (int place = 0; place < homes.length; place++) {
      homes[place] = home(this.names[place]);
    }
    for (int place = 0; place < homes.length; place++) {
      int slot = homes[place];
      while (slots[slot] != 0) {
        slot = after(slot);
      }
      slots[slot] = place + 1;
    }
  }

  public int size() {
    return names.length;
  }

  public boolean contains(String name) {
    return find(name) >= 0;
  }

  /** The place of a name that is in the list. */
  public int of(String name) {
    return Objects.checkIndex(find(name), names.length);
  }

  private int find(String name) {
    int slot = home(name);
    while (slots[slot] != 0 && !names[slots[slot] - 1].equals(name)) {
      slot = after(slot);
    }
    return slots[slot] - 1;
  }

  private int home(String name) {
    return (name.hashCode() * 0x9E3779B1) >>> shift;
  }

  private int after(int slot) {
    return (slot + 1) & (slots.length - 1);
  }
}
