package org.facw.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What every collection of names here has in common: an order, and no strangers or repeats. */
final class Names {
  private Names() {}

  /** An unmodifiable copy that keeps the order. */
  static <V> Map<String, V> orderedCopy(Map<String, V> map) {
    return map.size() <= SmallMap.LARGEST
        ? new SmallMap<>(map)
        : Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  /** Unlike {@code Set.copyOf}, whose order changes from one run to the next. */
  static Set<String> orderedCopy(Collection<String> names) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(names));
  }

  static List<String> distinct(String kind, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new IllegalArgumentException("the " + kind + " \"" + name + "\" is declared twice");
      }
    }
    return List.copyOf(names);
  }

  static void requireDeclared(String kind, Collection<String> used, Set<String> declared) {
    for (String name : used) {
      if (!declared.contains(name)) {
        throw unknown(kind, name);
      }
    }
  }

  static IllegalArgumentException unknown(String kind, String name) {
    return new IllegalArgumentException("there is no " + kind + " \"" + name + "\"");
  }
}
