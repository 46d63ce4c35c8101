package org.facw.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Reading;
import org.facw.solver.Bounds;
import org.facw.solver.Deadline;
import org.facw.solver.Solver;

/** Inclusion problems: the time that each program takes to decide them, reading left out. */
final class PairsBenchmark {
  private static final int WARM_UP_ROUNDS = 2;

  private PairsBenchmark() {}

  static void run(List<Problem> problems, List<Peer> peers, Duration cutOff, Sheet sheet)
      throws IOException, InterruptedException {
    sheet.table(
        problems.size() + " inclusion problems, cut off at " + cutOff.toSeconds() + " s each",
        "program",
        "total s",
        "median ms",
        "slowest s",
        "cut off",
        "total ÷ facw's",
        "problems won against facw");
    List<Double> ours = times("facw", problems, facw(problems, cutOff), cutOff, sheet);
    row("facw", ours, ours, cutOff, sheet);
    for (Peer peer : peers) {
      try (peer) {
        List<Optional<Reply>> replies = new ArrayList<>();
        for (Problem problem : problems) {
          replies.add(peer.decide(problem, cutOff));
        }
        row(peer.name(), times(peer.name(), problems, replies, cutOff, sheet), ours, cutOff, sheet);
      }
    }
  }

  /** What {@code compare --within} does after reading: its last round over all the problems. */
  private static List<Optional<Reply>> facw(List<Problem> problems, Duration cutOff) {
    List<List<FiniteAutomaton>> pairs =
        problems.stream()
            .map(problem -> Problem.read(problem.smaller(), problem.bigger()))
            .toList();
    System.gc();
    List<Optional<Reply>> replies = List.of();
    for (int round = 0; round <= WARM_UP_ROUNDS; round++) {
      replies = pairs.stream().map(pair -> decide(pair, cutOff)).toList();
    }
    return replies;
  }

  private static Optional<Reply> decide(List<FiniteAutomaton> pair, Duration cutOff) {
    Clock clock = new Clock();
    Bounds excess =
        Solver.excess(
                pair.get(0), pair.get(1), Reading.DESIGNED, Deadline.after(cutOff), bounds -> {})
            .bounds();
    return Optional.of(new Reply(excess.upper().isZero(), clock.seconds()))
        .filter(unused -> excess.isExact());
  }

  /**
   * Checks the answers, and returns the times; a problem that was cut off counts as the cut-off.
   */
  private static List<Double> times(
      String program,
      List<Problem> problems,
      List<Optional<Reply>> replies,
      Duration cutOff,
      Sheet sheet) {
    List<Double> times = new ArrayList<>();
    for (Optional<Reply> reply : replies) {
      Problem problem = problems.get(times.size());
      reply.ifPresent(
          given ->
              sheet.expect(
                  given.included() == problem.included(), program + " on " + problem.name()));
      times.add(
          Math.min(
              (double) cutOff.toSeconds(), reply.map(Reply::seconds).orElse(Double.MAX_VALUE)));
    }
    return times;
  }

  private static void row(
      String program, List<Double> times, List<Double> ours, Duration cutOff, Sheet sheet) {
    sheet.row(
        program,
        Sheet.figure(total(times)),
        Sheet.figure(1000 * Clock.median(times)),
        Sheet.figure(Collections.max(times)),
        times.stream().filter(seconds -> seconds >= cutOff.toSeconds()).count(),
        Sheet.figure(total(times) / total(ours)),
        IntStream.range(0, times.size()).filter(at -> times.get(at) < ours.get(at)).count());
  }

  private static double total(List<Double> times) {
    return times.stream().mapToDouble(Double::doubleValue).sum();
  }
}
