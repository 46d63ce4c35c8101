package org.facw.properties.proofs;

import static org.facw.properties.proofs.Comparison.TO_PROVE;
import static org.facw.properties.proofs.Proof.always;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.List;
import org.facw.properties.proofs.Proof.Implication;

/** Proposition 3, and the bounds on the degree. */
final class DegreeProofs {
  private static final Scale TABLES = new Scale(3, 3, 3, 0);
  private static final Scale STRINGS = new Scale(3, 3, 3, 2);

  static final List<Proof> ALL =
      List.of(
          new Proof("Proposition 3", TABLES, DegreeProofs::proposition3),
          new Proof("Preserving is consistent", STRINGS, DegreeProofs::preservingIsConsistent),
          always("Overlaps", TABLES, (m, size) -> m.extend().sameTransitions(leaks(m), TO_PROVE)),
          new Proof("Bound by transitions", STRINGS, DegreeProofs::boundByTransitions),
          new Proof("Bound by overlaps", STRINGS, DegreeProofs::boundByOverlaps),
          new Proof("Conditions by pairs of states", TABLES, DegreeProofs::conditionsSplit));

  private DegreeProofs() {}

  private static List<Implication> proposition3(Words m, Scale size) {
    Table extension = m.extend();
    return conditionsHoldExactlyWhen(
        m,
        (p, word, q) -> m.logic().equal(extension.delta(p, word, q), m.table().delta(p, word, q)));
  }

  private static List<Implication> conditionsSplit(Words m, Scale size) {
    Logic logic = m.logic();
    Table leaks = leaks(m);
    return conditionsHoldExactlyWhen(
        m,
        (p, word, q) ->
            logic.and(
                logic.atMost(m.table().delta(p, word, q), m.height(word)),
                logic.atMost(leaks.delta(p, word, q), m.table().delta(p, word, q))));
  }

  /** Both directions, for each transition on its own, which is more than the law asks. */
  private static List<Implication> conditionsHoldExactlyWhen(Words m, Table.Entry<BoolExpr> other) {
    List<Implication> cases = new ArrayList<>();
    for (int p = 0; p < m.table().states(); p++) {
      for (int word = 0; word < m.words(); word++) {
        for (int q = 0; q < m.table().states(); q++) {
          BoolExpr conditions =
              m.logic().and(m.firstCondition(p, word, q), m.secondCondition(p, word, q));
          cases.add(new Implication(conditions, other.at(p, word, q)));
          cases.add(new Implication(other.at(p, word, q), conditions));
        }
      }
    }
    return cases;
  }

  private static List<Implication> preservingIsConsistent(Words m, Scale size) {
    Table extension = m.extend();
    BoolExpr sameTable = extension.sameTransitions(m.table(), TO_PROVE);
    BoolExpr sameGrades =
        extension.allStrings(
            size.length(),
            string -> m.logic().sameCut(extension.grade(string), m.table().grade(string)));
    return List.of(
        new Implication(m.meetsConditions(), sameTable), new Implication(sameTable, sameGrades));
  }

  private static List<Implication> boundByTransitions(Words m, Scale size) {
    Logic logic = m.logic();
    Term bound = logic.unknown();
    Table extension = m.extend();
    return List.of(
        new Implication(
            extension.allEntries(
                (p, word, q) ->
                    Comparison.GIVEN.near(
                        logic, extension.delta(p, word, q), m.table().delta(p, word, q), bound)),
            extension.allStrings(
                size.length(),
                string ->
                    logic.cutsNear(extension.grade(string), m.table().grade(string), bound))));
  }

  private static List<Implication> boundByOverlaps(Words m, Scale size) {
    Logic logic = m.logic();
    Term bound = logic.unknown();
    Table extension = m.extend();
    return List.of(
        new Implication(
            logic.and(
                logic.all(m.words(), word -> logic.equal(m.height(word), logic.one)),
                m.allOverlaps(overlap -> logic.atMost(overlap, bound))),
            extension.allStrings(
                size.length(),
                string ->
                    logic.and(
                        logic.cutWithin(m.table().grade(string), extension.grade(string)),
                        logic.cutsNear(extension.grade(string), m.table().grade(string), bound)))));
  }

  /** ∨B O(A, B) ∧ δ(p, B)(q). */
  private static Table leaks(Words m) {
    return m.table()
        .with(
            m.words(),
            (p, word, q) ->
                m.logic()
                    .max(
                        m.words(),
                        other ->
                            m.logic().min(m.overlap(word, other), m.table().delta(p, other, q))));
  }
}
