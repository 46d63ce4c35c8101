package org.facw.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A fuzzy set of names. Only positive grades are stored, in the order first given; that order plays
 * no part in equality.
 */
public final class FuzzySet {
  public static final FuzzySet EMPTY = new FuzzySet(Map.of());

  private final Map<String, Grade> grades;

  private FuzzySet(Map<String, Grade> grades) {
    this.grades = grades;
  }

  /** The set with these grades. */
  public static FuzzySet of(Map<String, Grade> grades) {
    return tabulate(grades.keySet(), name -> grades.getOrDefault(name, Grade.ZERO));
  }

  /** The set that holds one element to some grade. Chain {@link #with} for more. */
  public static FuzzySet of(String element, double grade) {
    return builder().add(element, Grade.of(grade)).build();
  }

  /** The set that holds each of these elements fully. */
  public static FuzzySet crisp(String... elements) {
    return tabulate(List.of(elements), element -> Grade.ONE);
  }

  /** The set that gives each of these elements the grade that the function gives it. */
  public static FuzzySet tabulate(Collection<String> elements, Function<String, Grade> grade) {
    Builder set = builder();
    elements.forEach(element -> set.add(element, grade.apply(element)));
    return set.build();
  }

  /** The union of one set for each index. */
  public static <T> FuzzySet union(Collection<T> indices, Function<? super T, FuzzySet> member) {
    Builder union = builder();
    indices.forEach(index -> member.apply(index).grades.forEach(union::add));
    return union.build();
  }

  public static Builder builder() {
    return new Builder();
  }

  public Grade grade(String element) {
    return grades.getOrDefault(element, Grade.ZERO);
  }

  /** The positive grades, unmodifiable. */
  public Map<String, Grade> grades() {
    return grades;
  }

  /** The elements of positive grade. */
  public Set<String> support() {
    return grades.keySet();
  }

  public boolean isEmpty() {
    return grades.isEmpty();
  }

  /** The largest grade. */
  public Grade height() {
    Grade height = Grade.ZERO;
    for (Grade grade : grades.values()) {
      height = height.max(grade);
    }
    return height;
  }

  /** Whether the height is 1. */
  public boolean isNormal() {
    return height().equals(Grade.ONE);
  }

  public FuzzySet with(String element, double grade) {
    return with(element, Grade.of(grade));
  }

  /** This set with one element's grade replaced. */
  public FuzzySet with(String element, Grade grade) {
    Map<String, Grade> changed = new LinkedHashMap<>(grades);
    changed.put(element, grade);
    return of(changed);
  }

  public FuzzySet union(FuzzySet other) {
    return union(List.of(this, other), set -> set);
  }

  public FuzzySet intersection(FuzzySet other) {
    return tabulate(support(), element -> grade(element).min(other.grade(element)));
  }

  /** The height of the intersection. */
  public Grade overlap(FuzzySet other) {
    Grade overlap = Grade.ZERO;
    for (Map.Entry<String, Grade> entry : grades.entrySet()) {
      overlap = overlap.max(entry.getValue().min(other.grade(entry.getKey())));
    }
    return overlap;
  }

  /** Whether no element has a larger grade here than in the other set. */
  public boolean isSubsetOf(FuzzySet other) {
    return support().stream().allMatch(element -> other.grade(element).isAtLeast(grade(element)));
  }

  /** λ·A: every grade capped at the factor. */
  public FuzzySet scale(Grade factor) {
    return factor.isZero() ? EMPTY : tabulate(support(), element -> grade(element).min(factor));
  }

  /** The max-min composition with a relation R: the union of R(x), each scaled by x's grade. */
  public FuzzySet compose(Function<String, FuzzySet> relation) {
    Builder union = builder();
    grades.forEach(
        (element, factor) ->
            relation
                .apply(element)
                .grades
                .forEach((related, grade) -> union.add(related, grade.min(factor))));
    return union.build();
  }

  /** The image under a map: an element's grade is the largest among its preimages. */
  public FuzzySet image(UnaryOperator<String> map) {
    Builder image = builder();
    grades.forEach((element, grade) -> image.add(map.apply(element), grade));
    return image.build();
  }

  /** This set without the elements outside the given ones. */
  public FuzzySet restrictedTo(Set<String> elements) {
    return tabulate(support().stream().filter(elements::contains).toList(), this::grade);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FuzzySet set && grades.equals(set.grades);
  }

  @Override
  public int hashCode() {
    return grades.hashCode();
  }

  /** Zadeh's notation, such as {@code 1/a + 0.5/b}; the empty set is <code>{}</code>. */
  @Override
  public String toString() {
    return isEmpty()
        ? "{}"
        : support().stream()
            .map(element -> grade(element) + "/" + element)
            .collect(Collectors.joining(" + "));
  }

  /** Collects a union, one element at a time. */
  public static final class Builder {
    private final Map<String, Grade> grades = new LinkedHashMap<>(4);

    private Builder() {}

    /** Raises the element to at least this grade. */
    public Builder add(String element, Grade grade) {
      if (!grade.isZero()) {
        grades.merge(element, grade, Grade::max);
      }
      return this;
    }

    public FuzzySet build() {
      return grades.isEmpty() ? EMPTY : new FuzzySet(Names.orderedCopy(grades));
    }
  }
}
