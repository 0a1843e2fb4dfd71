package org.wfalearn.fit;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wfalearn.fit.Teacher.Answer;

/** Turns a model that fits every example into one to hand over, and has the teacher test it. */
final class Finisher {
  private final Inquiry inquiry;
  private final Workshop workshop;

  Finisher(Inquiry inquiry, Workshop workshop) {
    this.inquiry = inquiry;
    this.workshop = workshop;
  }

  /** Says whether the teacher accepts it. If not, the examples have changed to show why. */
  boolean submit(Candidate exact) {
    Machine machine = workshop.machine;
    Sample sample = inquiry.sample();
    Model model = exact.model().copy();
    double rounding = workshop.scale.rounding();
    BestPaths paths = Polisher.converge(machine, model, exact.paths().examples, rounding / 10);
    Candidate sharp = paths.within(workshop.precision()) ? new Candidate(model, paths) : exact;
    if (inquiry.limits().isStrict() && !sharp.paths().within(rounding)) {
      workshop.sharpen();
      return false;
    }
    double slack = sharp.paths().within(rounding) ? rounding : workshop.precision();
    Model trimmed = workshop.scale.undo(Trimmer.trim(machine, sharp.model(), sharp.paths(), slack));
    Examples raw = sample.raw();
    Model result = Rounder.round(machine, trimmed, raw).orElse(trimmed);
    Trellis trellis = new Trellis(machine.kernel(), result, result);
    if (IntStream.range(0, raw.size())
        .anyMatch(w -> raw.absent()[w] && trellis.forward(raw.words()[w]) > Model.ABSENT)) {
      inquiry.teacher().offer(result);
      workshop.deepen();
      return false;
    }
    double tolerance = workshop.precision() * workshop.scale.unit();
    Predicate<Answer> wrong =
        answer -> Math.abs(trellis.forward(answer.word()) - answer.weight()) > tolerance;
    sample.recall(wrong);
    if (sample.size() > raw.size()) {
      return false;
    }
    if (inquiry.teacher().accepts(result)) {
      return true;
    }
    sample.absorb();
    sample.recall(wrong);
    Examples all = sample.raw();
    if (IntStream.range(0, all.size())
        .mapToObj(w -> new Answer(all.words()[w], all.targets()[w]))
        .noneMatch(wrong)) {
      // The test has found an error that is smaller than any that counted so far.
      workshop.sharpen();
      sample.recall(answer -> true);
    }
    return false;
  }
}
