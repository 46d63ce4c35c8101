package org.facw.formats.internal.mata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Quoting;

/**
 * The bit guards of one or two automata, and the letters that they split the bit vectors into. Two
 * vectors are one letter if no guard tells them apart, so the work follows the guards, not 2^bits.
 */
final class Guards extends Formula<Integer> {
  private final Diagrams diagrams = new Diagrams();

  /** In the order of first use, which keeps bits that belong together close. */
  private final Map<String, Integer> bits = new LinkedHashMap<>();

  private final Map<String, Integer> byText = new HashMap<>();
  private final Map<Integer, List<String>> lettersOfGuard = new LinkedHashMap<>();
  private final List<String> letters = new ArrayList<>();

  /** Adds a guard, and gives the list that {@link #split} fills with its letters. */
  List<String> add(String text, List<Token> tokens) {
    return lettersOfGuard.computeIfAbsent(
        byText.computeIfAbsent(text, unused -> evaluate(tokens)), unused -> new ArrayList<>());
  }

  boolean isBit(String name) {
    return bits.containsKey(name);
  }

  /** Makes the letters. Each is named after one conjunction of bits that lies within it. */
  List<String> split() {
    // A leaf's value is the index of the guards that hold there; 0 is for none.
    List<List<List<String>>> holding = new ArrayList<>(List.of(List.of()));
    List<Integer> parts = new ArrayList<>(List.of(Diagrams.leaf(0)));
    lettersOfGuard.forEach(
        (guard, itsLetters) -> {
          int own = holding.size();
          holding.add(List.of(itsLetters));
          parts.add(
              diagrams.combine(
                  List.of(guard, Diagrams.leaf(own)), (holds, index) -> holds * index));
        });
    int partition =
        diagrams.combine(
            parts,
            (first, second) -> {
              if (first == 0 || second == 0) {
                return first + second;
              }
              holding.add(
                  Stream.concat(holding.get(first).stream(), holding.get(second).stream())
                      .toList());
              return holding.size() - 1;
            });
    nameLeaves(
        partition,
        new ArrayDeque<>(),
        new HashSet<>(Set.of(Diagrams.leaf(0))),
        holding,
        List.copyOf(bits.keySet()));
    if (letters.size() > Limits.SYMBOLS) {
      throw new Mistake(-1, Limits.exceeded(Limits.SYMBOLS, "symbols"));
    }
    return letters;
  }

  private void nameLeaves(
      int diagram,
      Deque<String> path,
      Set<Integer> seen,
      List<List<List<String>>> holding,
      List<String> bitNames) {
    if (!seen.add(diagram)) {
      return;
    }
    if (Diagrams.isLeaf(diagram)) {
      String letter = conjunction(path);
      letters.add(letter);
      holding.get(Diagrams.value(diagram)).forEach(itsLetters -> itsLetters.add(letter));
      return;
    }
    int bit = diagrams.bit(diagram);
    for (boolean set : List.of(false, true)) {
      path.push((set ? "" : "!") + bitNames.get(bit));
      nameLeaves(diagrams.branch(diagram, bit, set), path, seen, holding, bitNames);
      path.pop();
    }
  }

  private static String conjunction(Collection<String> literals) {
    Comparator<String> natural =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return literals.isEmpty()
        ? "true"
        : literals.stream()
            .sorted(
                Comparator.comparing(
                    literal -> literal.substring(literal.startsWith("!") ? 1 : 0), natural))
            .collect(Collectors.joining("&"));
  }

  @Override
  Integer name(Token name) {
    if (name.is("true") || name.is("false")) {
      return constant(name.is("true"));
    }
    String bitName =
        name.quoted() && !name.text().matches("\\w+") ? Quoting.quote(name.text()) : name.text();
    int bit = bits.computeIfAbsent(bitName, unused -> bits.size());
    if (bit >= Limits.BITS) {
      throw new Mistake(name.start(), Limits.exceeded(Limits.BITS, "bits"));
    }
    return diagrams.node(bit, constant(false), constant(true));
  }

  @Override
  Integer constant(boolean value) {
    return Diagrams.leaf(value ? 1 : 0);
  }

  @Override
  Integer not(Integer operand) {
    return diagrams.combine(List.of(operand, constant(true)), (value, one) -> one - value);
  }

  @Override
  Integer and(List<Integer> operands) {
    return diagrams.combine(operands, Math::min);
  }

  @Override
  Integer or(List<Integer> operands) {
    return diagrams.combine(operands, Math::max);
  }

  @Override
  boolean allowsLists() {
    return false;
  }
}
