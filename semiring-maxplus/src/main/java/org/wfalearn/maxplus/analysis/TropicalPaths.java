package org.wfalearn.maxplus.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Structure;
import org.wfalearn.api.Word;
import org.wfalearn.api.spi.Metric;
import org.wfalearn.api.spi.PathAnalysis;

/**
 * Gives {@link PathAnalysis} to a semiring of numbers in which {@code times} adds, and {@code plus}
 * takes the larger (zero is -inf) or the smaller (zero is +inf). There is nothing to implement.
 *
 * <p>Paths are compared in the semiring's own arithmetic, and the means of cycles in doubles.
 *
 * @param <W> the type of weights
 */
public interface TropicalPaths<W> extends Metric<W>, PathAnalysis<W> {
  @Override
  default Optional<Growth<W>> growth(Automaton<W> automaton) {
    Envelope<W> envelope = new Envelope<>(automaton);
    Graph graph = Graph.of(this, envelope.matrix(), Structure.of(automaton));
    List<Integer> states = new MaximumCycleMean(graph.withinComponents()).cycle();
    if (states.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> closed = new ArrayList<>(states);
    closed.add(states.get(0));
    W weight = one();
    for (int i = 0; i < states.size(); i++) {
      weight = times(weight, envelope.matrix().get(closed.get(i), closed.get(i + 1)));
    }
    double rate = toDouble(weight) / states.size();
    return Optional.of(new Growth<>(rate, envelope.wordAlong(closed), states, weight));
  }

  @Override
  default Optional<Route<W>> bestOfLength(Automaton<W> automaton, int length) {
    if (length < 0) {
      throw new InvalidInputException("a length cannot be negative");
    }
    Envelope<W> envelope = new Envelope<>(automaton);
    return new BestPath<>(automaton, length, step -> envelope.matrix()).find(envelope::wordAlong);
  }

  @Override
  default Optional<Route<W>> explain(Automaton<W> automaton, Word word) {
    Word own = word.over(automaton.alphabet());
    return new BestPath<>(automaton, own.length(), step -> automaton.transitions(own.letter(step)))
        .find(states -> own);
  }
}
