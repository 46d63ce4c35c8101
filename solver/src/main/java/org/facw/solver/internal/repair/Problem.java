package org.facw.solver.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Requirement;
import org.facw.model.WordAutomaton;
import org.facw.solver.Demand;
import org.facw.solver.Edit;
import org.facw.solver.Repairs.Change;
import org.facw.solver.Repairs.Goal;
import org.facw.solver.Repairs.Minimize;
import org.facw.solver.internal.z3.Tables;

/** An automaton to repair, the target, and everything that a repair must respect. */
final class Problem {
  static final int ONE = Grade.ONE.billionths();

  private final Tables tables;
  private final Goal goal;
  private final Set<Demand> demands;
  private final int step;
  private final Map<String, Grade> heights = new HashMap<>();

  private Problem(Tables tables, Goal goal, List<Demand> demands) {
    this.tables = tables;
    this.goal = goal;
    this.demands = new LinkedHashSet<>(demands);
    step = goal.step().filter(g -> has(new Demand.Grid(g))).map(Grade::billionths).orElse(1);
  }

  static Problem of(Model model, Tables tables, Goal goal) {
    List<Demand> demands = new ArrayList<>();
    goal.step().ifPresent(step -> demands.add(new Demand.Grid(step)));
    demands.add(new Demand.Acceptance());
    model.requirements().forEach(requirement -> demands.add(new Demand.Required(requirement)));
    if (goal.change() == Change.WORDS) {
      demands.add(new Demand.Coverage());
      tables.words().forEach(word -> demands.add(new Demand.Peak(word)));
    } else {
      demands.addAll(goal.locks());
    }
    return new Problem(tables, goal, demands);
  }

  /** This problem with fewer demands. */
  Problem demanding(List<Demand> fewer) {
    return new Problem(tables, goal, fewer);
  }

  Tables tables() {
    return tables;
  }

  WordAutomaton automaton() {
    return tables.automaton();
  }

  Minimize minimize() {
    return goal.minimize();
  }

  boolean changesWords() {
    return goal.change() == Change.WORDS;
  }

  /** Absent if the target is Proposition 3. */
  Optional<Grade> maxDegree() {
    return goal.maxDegree();
  }

  /** How far a grade may drift. */
  int slack() {
    return maxDegree().orElse(Grade.ZERO).billionths();
  }

  int step() {
    return step;
  }

  List<Demand> demands() {
    return List.copyOf(demands);
  }

  boolean has(Demand demand) {
    return demands.contains(demand);
  }

  List<Requirement> requirements() {
    return demands.stream()
        .filter(Demand.Required.class::isInstance)
        .map(demand -> ((Demand.Required) demand).requirement())
        .toList();
  }

  boolean isLocked(String state, String word) {
    return has(new Demand.Lock(state, Optional.empty()))
        || has(new Demand.Lock(state, Optional.of(word)));
  }

  /**
   * Whether Proposition 3 is to be met by the rules, which is a problem for each pair of states.
   */
  boolean splits() {
    return !changesWords() && maxDegree().isEmpty();
  }

  boolean mayChange(Edit.Place place) {
    if (place instanceof Edit.InWord entry) {
      Grade height =
          heights.computeIfAbsent(
              entry.word(), word -> automaton().vocabulary().meaning(word).height());
      return changesWords()
          && (height.isAbove(place.gradeIn(automaton())) || !has(new Demand.Peak(entry.word())));
    }
    return !changesWords() && place instanceof Edit.InRule arc && !isLocked(arc.from(), arc.word());
  }
}
