package org.facw.properties.proofs;

import static org.facw.properties.proofs.Table.list;

import com.microsoft.z3.BoolExpr;
import java.util.List;
import org.facw.properties.proofs.Proof.Implication;

/**
 * The closed form of the smallest repair. The conditions split by pairs of states, so one will do.
 */
final class RepairProofs {
  static final List<Proof> ALL =
      List.of(new Proof("Smallest repair", new Scale(1, 3, 2, 0), RepairProofs::smallestRepair));

  private RepairProofs() {}

  private static List<Implication> smallestRepair(Words m, Scale size) {
    Logic logic = m.logic();
    Term change = logic.unknown();
    BoolExpr enough = formulaIsAtMost(m, change);
    Words built =
        m.with(
            m.table()
                .with(
                    m.words(), (p, word, q) -> logic.excess(m.table().delta(p, word, q), change)));
    for (int round = 1; round < m.words(); round++) {
      built = m.with(built.extend());
    }
    return List.of(
        new Implication(repairs(m.another(size.states()), m, change), enough),
        new Implication(enough, repairs(built, m, change)));
  }

  private static BoolExpr repairs(Words after, Words before, Term change) {
    Logic logic = before.logic();
    return logic.and(
        after.meetsConditions(),
        before
            .table()
            .allEntries(
                (p, word, q) ->
                    logic.atMost(
                        logic.distance(
                            after.table().delta(p, word, q), before.table().delta(p, word, q)),
                        change)));
  }

  private static BoolExpr formulaIsAtMost(Words m, Term change) {
    Logic logic = m.logic();
    List<List<Term>> linked = closedOverlaps(m);
    return m.table()
        .allEntries(
            (p, word, q) -> {
              Term own = m.table().delta(p, word, q);
              return logic.and(
                  logic.atMost(logic.excess(own, m.height(word)), change),
                  logic.all(
                      m.words(),
                      other -> {
                        Term gap = logic.excess(m.table().delta(p, other, q), own);
                        return logic.or(
                            logic.atMost(logic.excess(linked.get(word).get(other), own), change),
                            logic.atMost(logic.excess(gap, change), change));
                      }));
            });
  }

  /** O*, by chains that pass through every other word at most once. */
  private static List<List<Term>> closedOverlaps(Words m) {
    Logic logic = m.logic();
    List<List<Term>> linked = list(m.words(), a -> list(m.words(), b -> m.overlap(a, b)));
    for (int links = 2; links < m.words(); links++) {
      List<List<Term>> near = linked;
      linked =
          list(
              m.words(),
              a ->
                  list(
                      m.words(),
                      b ->
                          logic.max(
                              m.words(),
                              via -> logic.min(near.get(a).get(via), m.overlap(via, b)))));
    }
    return linked;
  }
}
