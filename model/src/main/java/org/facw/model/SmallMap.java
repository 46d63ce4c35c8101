package org.facw.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable map of a few names, in one array. A model holds a map for every state and every
 * rule, and a hash table for each would take four times the memory.
 */
final class SmallMap<V> extends AbstractMap<String, V> {
  static final int LARGEST = 8;

  private final Object[] keysAndValues;

  SmallMap(Map<String, V> map) {
    keysAndValues = new Object[2 * map.size()];
    int at = 0;
    for (Map.Entry<String, V> entry : map.entrySet()) {
      keysAndValues[at++] = entry.getKey();
      keysAndValues[at++] = entry.getValue();
    }
  }

  private String key(int index) {
    return (String) keysAndValues[2 * index];
  }

  @SuppressWarnings("unchecked") // The constructor puts only values at odd places.
  private V value(int index) {
    return (V) keysAndValues[2 * index + 1];
  }

  @Override
  public int size() {
    return keysAndValues.length / 2;
  }

  @Override
  public @Nullable V get(Object key) {
    for (int index = 0; index < size(); index++) {
      if (key(index).equals(key)) {
        return value(index);
      }
    }
    return null;
  }

  @Override
  public V getOrDefault(Object key, V otherwise) {
    return Objects.requireNonNullElse(get(key), otherwise);
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super V> action) {
    for (int index = 0; index < size(); index++) {
      action.accept(key(index), value(index));
    }
  }

  @Override
  public Set<Map.Entry<String, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return SmallMap.this.size();
      }

      @Override
      public Iterator<Map.Entry<String, V>> iterator() {
        return new Iterator<>() {
          private int index;

          @Override
          public boolean hasNext() {
            return index < size();
          }

          @Override
          public Map.Entry<String, V> next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            return Map.entry(key(index), value(index++));
          }
        };
      }
    };
  }
}
