package org.facw.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Symbols are names, except that numeric ones match by value: {@code 1} is {@code 1.0}. */
public final class Symbols {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[+-]?([0-9]{1,100}(\\.[0-9]{0,100})?|\\.[0-9]{1,100})([eE][+-]?[0-9]{1,3})?");

  private Symbols() {}

  /** The symbol's value, if it is a decimal number. */
  public static Optional<BigDecimal> value(String symbol) {
    return NUMBER.matcher(symbol).matches()
        ? Optional.of(new BigDecimal(symbol))
        : Optional.empty();
  }

  /** A text that two symbols share exactly when they match. */
  public static String key(String symbol) {
    return value(symbol).map(value -> value.stripTrailingZeros().toString()).orElse(symbol);
  }

  /** Maps a symbol to the declared one that it matches, and any other to itself. */
  public static UnaryOperator<String> spelledLike(List<String> declared) {
    Map<String, String> byKey = new HashMap<>();
    declared.forEach(symbol -> byKey.putIfAbsent(key(symbol), symbol));
    Set<String> exact = new HashSet<>(declared);
    return symbol -> exact.contains(symbol) ? symbol : byKey.getOrDefault(key(symbol), symbol);
  }
}
