package org.facw.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A map f from one automaton's states to another's, which may be a homomorphism (Definition 8).
 *
 * @param images each source state's image
 */
public record StateMap(Map<String, String> images) {
  public StateMap {
    images = Names.orderedCopy(images);
  }

  /** The map that sends each state to the state of the same name. */
  public static StateMap embedding(List<String> states) {
    Map<String, String> images = new LinkedHashMap<>();
    states.forEach(state -> images.put(state, state));
    return new StateMap(images);
  }

  public String apply(String state) {
    String image = images.get(state);
    if (image == null) {
      throw new IllegalArgumentException("the map gives no image for \"" + state + "\"");
    }
    return image;
  }

  /** f(Q1). The image of a homomorphism is its target restricted to these states. */
  public Set<String> range() {
    return Names.orderedCopy(images.values());
  }

  public <X> boolean isHomomorphism(
      Automaton<X> source, Automaton<X> target, Collection<X> letters) {
    return breach(source, target, letters).isEmpty();
  }

  /** The first part of Definition 8 that this map breaks on these letters, if any. */
  public <X> Optional<Breach<X>> breach(
      Automaton<X> source, Automaton<X> target, Collection<X> letters) {
    Set<String> range = range();
    Names.requireDeclared("state", images.keySet(), Set.copyOf(source.states()));
    Names.requireDeclared("state", range, Set.copyOf(target.states()));
    for (String state : source.states()) {
      Grade start = source.frame().initial().grade(state);
      Grade startOfImage = target.frame().initial().grade(apply(state));
      if (start.isAbove(startOfImage)) {
        return Optional.of(new Breach.Start<>(state, start, startOfImage));
      }
      Grade end = source.frame().finals().grade(state);
      Grade endOfImage = target.frame().finals().grade(apply(state));
      if (end.isAbove(endOfImage)) {
        return Optional.of(new Breach.Final<>(state, end, endOfImage));
      }
      for (X letter : letters) {
        FuzzySet mapped = source.next(state, letter).image(this::apply);
        FuzzySet found = target.next(apply(state), letter).restrictedTo(range);
        if (!mapped.equals(found)) {
          return Optional.of(new Breach.Rule<>(state, letter, mapped, found));
        }
      }
    }
    return Optional.empty();
  }

  /** Why a map is no homomorphism. Each names a state of the source. */
  public sealed interface Breach<X> {
    /** I1(q) ≤ I2(f q) fails. */
    record Start<X>(String state, Grade grade, Grade gradeOfImage) implements Breach<X> {}

    /** F1(q) ≤ F2(f q) fails. */
    record Final<X>(String state, Grade grade, Grade gradeOfImage) implements Breach<X> {}

    /** The image of δ1(p, x), {@code mapped}, is not δ2(f p, x) within the range, {@code found}. */
    record Rule<X>(String state, X letter, FuzzySet mapped, FuzzySet found) implements Breach<X> {}
  }
}
