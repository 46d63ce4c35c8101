package org.facw.properties.proofs;

import static org.facw.properties.proofs.Comparison.GIVEN;
import static org.facw.properties.proofs.Comparison.TO_PROVE;
import static org.facw.properties.proofs.ConstructionProofs.inputs;
import static org.facw.properties.proofs.Proof.always;

import com.microsoft.z3.BoolExpr;
import java.util.List;
import java.util.function.Function;
import org.facw.model.Enumeration;
import org.facw.properties.proofs.Proof.Implication;

/** Section VI. Both automata have the stated size, and every map between them is tried. */
final class AlgebraProofs {
  private static final Scale TABLES = new Scale(3, 3, 3, 0);
  private static final Scale STRINGS = new Scale(3, 3, 3, 2);
  private static final Scale TWO_STATES = new Scale(2, 3, 3, 2);

  static final List<Proof> ALL =
      List.of(
          always("Product", STRINGS, AlgebraProofs::product),
          always(
              "Proposition 4, retractions",
              TWO_STATES,
              (m, size) -> proposition4(m, Words::retract, size)),
          always(
              "Proposition 4, extensions",
              TWO_STATES,
              (m, size) -> proposition4(m, extension(m, size.length()), size)),
          new Proof("Embedding", TABLES, AlgebraProofs::embedding),
          new Proof("Image", TABLES, AlgebraProofs::image),
          new Proof("Lemma 1", STRINGS, AlgebraProofs::lemma1),
          new Proof(
              "Proposition 5, retractions",
              TABLES,
              (m, size) -> proposition5(m, Words::retract, size)),
          new Proof(
              "Proposition 5, extensions",
              TABLES,
              (m, size) -> proposition5(m, extension(m, 1), size)),
          new Proof("Corollary 1", TWO_STATES, AlgebraProofs::corollary1));

  private AlgebraProofs() {}

  private static Function<Words, Table> extension(Words m, int count) {
    List<List<Term>> inputs = inputs(m, count);
    return automaton -> automaton.extend(inputs);
  }

  private static List<List<Integer>> maps(Scale size) {
    return Enumeration.strings(Table.list(size.states(), q -> q), size.states());
  }

  private static List<Integer> range(List<Integer> map) {
    return map.stream().distinct().sorted().toList();
  }

  private static BoolExpr included(Table smaller, Table bigger, Scale size) {
    return smaller.allStrings(
        size.length(),
        string -> smaller.logic().cutWithin(smaller.grade(string), bigger.grade(string)));
  }

  private static BoolExpr product(Words m, Scale size) {
    Table first = m.table();
    Table second = m.another(size.states()).table();
    Table product = first.product(second);
    return product.allStrings(
        size.length(),
        string ->
            m.logic()
                .sameCut(
                    product.grade(string),
                    m.logic().min(first.grade(string), second.grade(string))));
  }

  private static BoolExpr proposition4(
      Words first, Function<Words, Table> construction, Scale size) {
    Words second = first.another(size.states());
    Table ofProduct = construction.apply(first.with(first.table().product(second.table())));
    return first
        .logic()
        .and(
            included(ofProduct, construction.apply(first), size),
            included(ofProduct, construction.apply(second), size));
  }

  private static List<Implication> embedding(Words bigger, Scale size) {
    return maps(size).stream()
        .map(AlgebraProofs::range)
        .distinct()
        .map(
            places -> {
              Table smaller = bigger.another(places.size()).table();
              return new Implication(
                  smaller.isSubautomaton(places, bigger.table(), GIVEN),
                  smaller.isHomomorphism(places, bigger.table(), TO_PROVE));
            })
        .toList();
  }

  /** The image is a subautomaton, and the map is still a homomorphism onto it. */
  private static List<Implication> image(Words source, Scale size) {
    Table target = source.another(size.states()).table();
    return maps(size).stream()
        .map(
            f -> {
              Table image = target.restrictedTo(range(f));
              List<Integer> onto = f.stream().map(range(f)::indexOf).toList();
              return new Implication(
                  source.table().isHomomorphism(f, target, GIVEN),
                  source
                      .logic()
                      .and(
                          image.isSubautomaton(range(f), target, TO_PROVE),
                          source.table().isHomomorphism(onto, image, TO_PROVE)));
            })
        .toList();
  }

  private static List<Implication> lemma1(Words source, Scale size) {
    Table target = source.another(size.states()).table();
    BoolExpr included = included(source.table(), target, size);
    return maps(size).stream()
        .map(f -> new Implication(source.table().isHomomorphism(f, target, GIVEN), included))
        .toList();
  }

  private static List<Implication> proposition5(
      Words source, Function<Words, Table> construction, Scale size) {
    Words target = source.another(size.states());
    Table ofSource = construction.apply(source);
    Table ofTarget = construction.apply(target);
    return maps(size).stream()
        .map(
            f -> {
              Table ofImage =
                  construction.apply(target.with(target.table().restrictedTo(range(f))));
              return new Implication(
                  source.table().isHomomorphism(f, target.table(), GIVEN),
                  source
                      .logic()
                      .and(
                          ofSource.isHomomorphism(f, ofTarget, TO_PROVE),
                          ofImage.sameTransitions(ofTarget.restrictedTo(range(f)), TO_PROVE)));
            })
        .toList();
  }

  private static List<Implication> corollary1(Words one, Scale size) {
    Logic logic = one.logic();
    Words other = one.another(size.states());
    List<Function<Words, Table>> constructions =
        List.of(Words::retract, extension(one, size.length()));
    BoolExpr sameLanguages =
        logic.all(
            constructions,
            built ->
                logic.and(
                    included(built.apply(one), built.apply(other), size),
                    included(built.apply(other), built.apply(one), size)));
    return maps(size).stream()
        .flatMap(
            f ->
                maps(size).stream()
                    .map(
                        g ->
                            new Implication(
                                logic.and(
                                    one.table().isHomomorphism(f, other.table(), GIVEN),
                                    other.table().isHomomorphism(g, one.table(), GIVEN)),
                                sameLanguages)))
        .toList();
  }
}
