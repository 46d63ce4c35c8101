package org.facw.properties.proofs;

import com.microsoft.z3.BoolExpr;

/** Which forms of two terms a formula compares. */
enum Comparison {
  /** For premises: the values, together with what follows for the threshold. */
  GIVEN,
  /** For conclusions: the threshold alone, since a proof covers every threshold. */
  TO_PROVE;

  BoolExpr atMost(Logic logic, Term a, Term b) {
    return this == TO_PROVE
        ? logic.cutWithin(a, b)
        : logic.and(logic.atMost(a, b), logic.cutWithin(a, b));
  }

  BoolExpr near(Logic logic, Term a, Term b, Term bound) {
    BoolExpr cuts = logic.cutsNear(a, b, bound);
    return this == TO_PROVE ? cuts : logic.and(logic.atMost(logic.distance(a, b), bound), cuts);
  }

  BoolExpr equal(Logic logic, Term a, Term b) {
    return logic.and(atMost(logic, a, b), atMost(logic, b, a));
  }
}
