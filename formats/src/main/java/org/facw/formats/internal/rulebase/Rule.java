package org.facw.formats.internal.rulebase;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.model.Grade;

/** One rule of another tool's file. */
record Rule(Scalar place, Condition condition, List<Conclusion> conclusions) {
  /** What a rule asks of the variables. */
  sealed interface Condition {
    /** The statements that it is made of. */
    Stream<Is> statements();

    /** Whether it holds, given which statements do. */
    boolean holds(Predicate<Is> truth);
  }

  /** A statement such as {@code flux is very small}. A negation is a {@link Not} around it. */
  record Is(String variable, String term, boolean hedged) implements Condition {
    @Override
    public Stream<Is> statements() {
      return Stream.of(this);
    }

    @Override
    public boolean holds(Predicate<Is> truth) {
      return truth.test(this);
    }
  }

  record Not(Condition operand) implements Condition {
    @Override
    public Stream<Is> statements() {
      return operand.statements();
    }

    @Override
    public boolean holds(Predicate<Is> truth) {
      return !operand.holds(truth);
    }
  }

  /** All of the parts, or any of them. */
  record Junction(boolean all, List<Condition> parts) implements Condition {
    static final Junction ALWAYS = new Junction(true, List.of());

    @Override
    public Stream<Is> statements() {
      return parts.stream().flatMap(Condition::statements);
    }

    @Override
    public boolean holds(Predicate<Is> truth) {
      return all
          ? parts.stream().allMatch(part -> part.holds(truth))
          : parts.stream().anyMatch(part -> part.holds(truth));
    }
  }

  record Conclusion(Is statement, boolean negated, Grade weight) {}

  boolean hasNegation() {
    return negates(condition);
  }

  private static boolean negates(Condition condition) {
    return condition instanceof Not
        || (condition instanceof Junction junction
            && junction.parts().stream().anyMatch(Rule::negates));
  }

  int line() {
    return place.position().line();
  }
}
