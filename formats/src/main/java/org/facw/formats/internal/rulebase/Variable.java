package org.facw.formats.internal.rulebase;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facw.formats.Problem;
import org.facw.formats.internal.read.Declarations;
import org.facw.formats.internal.read.NameTable;
import org.facw.formats.internal.read.Universe;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Numbers;
import org.facw.formats.internal.text.Suggestions;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.FuzzySet;
import org.jspecify.annotations.Nullable;

/** A variable and its terms, as far as they could be parsed. A parser fills it in. */
final class Variable {
  private static final int SAMPLES = 101;

  Scalar name;
  final boolean input;
  final List<Term> terms = new ArrayList<>();

  /** The two ends of the range, parted by a space. */
  @Nullable Scalar range;

  /** What is wrong within this variable's part of the file. */
  final List<Problem> faults = new ArrayList<>();

  Variable(Scalar name, boolean input) {
    this.name = name;
    this.input = input;
  }

  String quoted() {
    return Texts.quoted(name.text());
  }

  List<String> termNames() {
    return terms.stream().map(term -> term.name().text()).toList();
  }

  /** The term of this name; in another case if that leaves no doubt. */
  Optional<String> findTerm(String text) {
    List<String> alike = termNames().stream().filter(text::equalsIgnoreCase).toList();
    return alike.contains(text)
        ? Optional.of(text)
        : alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  String term(String text) {
    return findTerm(text)
        .orElseThrow(
            () ->
                new Mistake(
                    0, Suggestions.unknown("term", text, termNames()) + " (in " + quoted() + ")"));
  }

  /** Records this variable's faults, repeated terms among them. */
  void report(Problems problems) {
    faults.forEach(problems::add);
    Declarations.names("term", terms.stream().map(Term::name).toList(), problems);
    if (terms.isEmpty() && faults.isEmpty()) {
      problems.add(name, "the variable " + quoted() + " has no terms");
    }
    if (terms.size() > Limits.WORDS) {
      throw name.origin().error(name.start(), Limits.exceeded(Limits.WORDS, "terms"));
    }
  }

  /** The shapes that can be parsed; what is wrong with the others is recorded. */
  Map<Term, Shape> shapes(Problems problems) {
    Map<Term, Shape> shapes = new LinkedHashMap<>();
    terms.forEach(
        term ->
            problems
                .parse(term.name(), "a term", unused -> term.parse())
                .ifPresent(shape -> shapes.put(term, shape)));
    return shapes;
  }

  /** Evenly spaced values over the range, or over the span of the shapes where it has none. */
  List<String> samples(Collection<Shape> shapes, Problems problems) {
    List<BigDecimal> ends =
        range == null
            ? List.of()
            : problems.parse(range, "a range", Variable::ends).orElse(List.of());
    if (ends.isEmpty()) {
      List<BigDecimal> landmarks =
          shapes.stream().flatMap(shape -> shape.landmarks().stream()).sorted().toList();
      ends =
          landmarks.isEmpty()
              ? List.of(BigDecimal.ZERO, BigDecimal.ZERO)
              : List.of(landmarks.get(0), landmarks.get(landmarks.size() - 1));
      problems.note(
          "the variable "
              + quoted()
              + " states no range, so the span of its terms was assumed: "
              + Numbers.plain(ends.get(0))
              + " to "
              + Numbers.plain(ends.get(1)));
    }
    BigDecimal from = ends.get(0);
    BigDecimal to = ends.get(1);
    BigDecimal step =
        from.compareTo(to) == 0
            ? BigDecimal.ONE
            : to.subtract(from).divide(BigDecimal.valueOf(SAMPLES - 1));
    return problems
        .parse(name, "a range", unused -> Declarations.steps(from, to, step))
        .orElse(List.of());
  }

  /** The two ends, or nothing if one is infinite. */
  private static List<BigDecimal> ends(String text) {
    List<BigDecimal> ends =
        text.matches("(?is).*nan.*")
            ? List.of(Shape.INFINITY.negate(), Shape.INFINITY)
            : ToolShapes.numbers(text);
    if (ends.size() != 2 || ends.get(0).compareTo(ends.get(1)) >= 0) {
      throw new Mistake(0, "expected a range of two numbers, the smaller first");
    }
    return ends.stream().allMatch(Shape::isFinite) ? ends : List.of();
  }

  /** Each term's fuzzy set over the symbols. */
  static Map<Term, FuzzySet> sample(Map<Term, Shape> shapes, NameTable symbols, Problems problems) {
    Universe universe = new Universe(symbols);
    Map<Term, FuzzySet> sets = new LinkedHashMap<>();
    shapes.forEach(
        (term, shape) ->
            problems
                .parse(term.name(), "a term", unused -> universe.sample(shape.curve()))
                .ifPresent(set -> sets.put(term, set)));
    return sets;
  }
}
