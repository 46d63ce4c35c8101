package org.facw.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Reading;
import org.facw.solver.Bounds;
import org.facw.solver.Deadline;
import org.facw.solver.Solver;

/** Inclusion problems: the time that each program takes to decide them, reading left out. */
record PairsBenchmark(List<Problem> problems, Duration cutOff, Sheet sheet) {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 5;

  void run(List<Peer> peers) throws IOException, InterruptedException {
    sheet.table(
        problems.size() + " inclusion problems, cut off at " + cutOff.toSeconds() + " s each",
        "program",
        "total s",
        "median ms",
        "slowest s",
        "cut off",
        "total ÷ facw's",
        "problems won against facw");
    List<Optional<Reply>> facw = facw();
    List<Double> ours = times(facw);
    row("facw", facw, ours);
    for (Peer peer : peers) {
      try (peer) {
        List<Optional<Reply>> replies = new ArrayList<>();
        for (Problem problem : problems) {
          replies.add(peer.decide(problem, cutOff));
        }
        row(peer.name(), replies, ours);
      }
    }
  }

  /**
   * What {@code compare --within} does after reading: the median of some rounds over all the
   * problems.
   */
  private List<Optional<Reply>> facw() {
    List<List<Optional<Reply>>> rounds = new ArrayList<>();
    for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      rounds.add(problems.stream().map(this::decide).toList());
    }
    return rounds.stream()
        .skip(WARM_UP_ROUNDS)
        .sorted(Comparator.comparingDouble(replies -> total(times(replies))))
        .toList()
        .get(ROUNDS / 2);
  }

  private Optional<Reply> decide(Problem problem) {
    // Like every peer, facw decides a pair right after reading it.
    List<FiniteAutomaton> pair = Problem.read(problem.smaller(), problem.bigger());
    Clock clock = new Clock();
    Bounds excess =
        Solver.excess(
                pair.get(0), pair.get(1), Reading.DESIGNED, Deadline.after(cutOff), bounds -> {})
            .bounds();
    return Optional.of(new Reply(excess.upper().isZero(), clock.seconds()))
        .filter(unused -> excess.isExact());
  }

  /** A problem that was cut off counts as the cut-off. */
  private List<Double> times(List<Optional<Reply>> replies) {
    return replies.stream()
        .map(reply -> reply.map(Reply::seconds).orElse((double) cutOff.toSeconds()))
        .toList();
  }

  /** Checks a program's answers, and prints its times beside ours. */
  private void row(String program, List<Optional<Reply>> replies, List<Double> ours) {
    for (int at = 0; at < problems.size(); at++) {
      Problem problem = problems.get(at);
      replies
          .get(at)
          .ifPresent(
              reply ->
                  sheet.expect(
                      reply.included() == problem.included(), program + " on " + problem.name()));
    }
    List<Double> times = times(replies);
    sheet.row(
        program,
        Sheet.figure(total(times)),
        Sheet.figure(1000 * Clock.median(times)),
        Sheet.figure(Collections.max(times)),
        replies.stream().filter(Optional::isEmpty).count(),
        Sheet.figure(total(times) / total(ours)),
        IntStream.range(0, times.size()).filter(at -> times.get(at) < ours.get(at)).count());
  }

  private static double total(List<Double> times) {
    return times.stream().mapToDouble(Double::doubleValue).sum();
  }
}
