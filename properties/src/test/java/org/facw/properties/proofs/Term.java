package org.facw.properties.proofs;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.RealSort;

/**
 * A grade that Z3 reasons about, in two forms: its value, and whether it reaches a threshold t.
 *
 * <p>Two grades are equal exactly when they reach the same thresholds, and t is a free real number.
 * So an equation between max-min terms can be proved on the second form, where min and max are
 * plain "and" and "or". That is what makes three states affordable.
 */
record Term(Expr<RealSort> value, BoolExpr reaches) {}
