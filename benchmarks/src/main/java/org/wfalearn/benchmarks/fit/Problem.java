package org.wfalearn.benchmarks.fit;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.wfalearn.api.Word;
import org.wfalearn.learner.Learning;

/**
 * Something to learn, and how to judge the result.
 *
 * @param name what to print
 * @param learning starts a run on it
 * @param truth the right weights, without any noise
 * @param validation the words to score on, which no run is given
 * @param goal what a run should reach
 */
record Problem(
    String name,
    Supplier<Learning<Double>> learning,
    Function<Word, Double> truth,
    List<Word> validation,
    Predicate<Trial> goal) {}
