package org.facw.solver.internal.inclusion;

import java.util.List;
import java.util.stream.IntStream;
import org.facw.solver.internal.support.Ints;
import org.facw.solver.internal.support.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The claims taken on so far. A claim (P, S) says that the states S of the bigger automaton accept
 * whatever a state in P of the smaller one does, and so it covers (p, S') for p in P and S' ⊇ S.
 */
final class Antichain {
  private final SetPool pool;
  private final Meter meter;
  private final Ints smaller = new Ints();
  private final Ints bigger = new Ints();

  /** For each state of the smaller automaton, its claims and their sizes, in turns. */
  private final @Nullable Ints[] claimsOf;

  /** The last query that looked at each claim. */
  private final Ints lastQuery = new Ints();

  private final Ints members = new Ints();
  private int query;

  Antichain(int states, SetPool pool, Meter meter) {
    this.pool = pool;
    this.meter = meter;
    claimsOf = new Ints[states];
  }

  int size() {
    return smaller.size();
  }

  void add(Bits states, int set, int setSize) {
    int claim = size();
    smaller.add(pool.add(states));
    bigger.add(set);
    lastQuery.add(query);
    states.list(members);
    for (int at = 0; at < members.size(); at++) {
      Ints claims = claimsOf[members.get(at)];
      if (claims == null) {
        claims = new Ints();
        claimsOf[members.get(at)] = claims;
      }
      claims.add(claim);
      claims.add(setSize);
    }
    meter.spend(4L * members.size());
  }

  /**
   * Removes the states that are covered for this set, and returns how many are left.
   *
   * @param since the oldest claim to look at
   */
  int strike(Bits states, Bits set, int setSize, int since) {
    query++;
    states.list(members);
    int left = members.size();
    long work = left;
    for (int at = 0; at < members.size() && left > 0; at++) {
      Ints claims = claimsOf[members.get(at)];
      if (claims == null || !states.contains(members.get(at))) {
        continue;
      }
      for (int entry = claims.size() - 2; entry >= 0 && claims.get(entry) >= since; entry -= 2) {
        int claim = claims.get(entry);
        work++;
        if (claims.get(entry + 1) <= setSize && lastQuery.get(claim) != query) {
          lastQuery.set(claim, query);
          work += 3;
          if (pool.isSubset(bigger.get(claim), set)) {
            left -= pool.subtract(smaller.get(claim), states);
            work += pool.length(smaller.get(claim));
            break;
          }
        }
      }
    }
    meter.spend(work);
    return left;
  }

  List<Invariant.Claim> claims() {
    return IntStream.range(0, size())
        .mapToObj(
            claim ->
                new Invariant.Claim(
                    pool.toBitSet(smaller.get(claim)), pool.toBitSet(bigger.get(claim))))
        .toList();
  }
}
