package org.wfalearn.deterministic;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import org.wfalearn.api.DeterministicAutomaton;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.spi.Divisible;

/**
 * Grows a tree along an old model. Only one arc into each state is asked about, so the states are
 * as surely distinct as any, and the model stays minimal. The other arcs are presumed to be as they
 * were until a counterexample blames them.
 */
final class Replay<W> {
  /** An arc, and the state of the old model that it used to lead to. */
  private record Lead<W>(Arc<W> arc, int old) {}

  private final LearningRun<W> run;
  private final DiscriminationTree<W> tree;
  private final Quotients<W> quotients;
  private final DeterministicAutomaton<W> old;
  private final OldSuffixes<W> suffixes;
  private final Queue<Lead<W>> leads = new ArrayDeque<>();
  private final Map<Integer, State<W>> byOld = new HashMap<>();
  private final Map<State<W>, Integer> origins = new HashMap<>();

  Replay(
      LearningRun<W> run,
      DiscriminationTree<W> tree,
      Quotients<W> quotients,
      DeterministicAutomaton<W> old) {
    this.run = run;
    this.tree = tree;
    this.quotients = quotients;
    this.old = old;
    this.suffixes = new OldSuffixes<>(old, quotients, run);
  }

  void run() {
    tree.holdArcs(true);
    try {
      sortAll();
      leads.add(new Lead<>(tree.start(), old.start()));
      while (!leads.isEmpty() && tree.states().size() <= run.budget().states()) {
        run.report(
            Deterministic.NAME, "found " + Text.count(byOld.size(), "state") + " of the old model");
        follow(leads.remove());
      }
    } finally {
      tree.holdArcs(false);
      release();
    }
  }

  /** Finds out whether an arc still leads to its old state, unless that state has been found. */
  private void follow(Lead<W> lead) {
    Arc<W> arc = lead.arc();
    Optional<Word> ending = suffixes.ending(lead.old());
    if (ending.isEmpty() || byOld.containsKey(lead.old())) {
      return;
    }
    if (tree.isUntouched(arc)) {
      tree.sort(arc);
      sortAll();
    }
    State<W> met = arc.target();
    Integer twin = met == null ? null : origins.get(met);
    if (met == null) {
      tree.split(arc, ending.get(), false);
    } else if (twin != null && behavesAs(met, lead.old())) {
      Optional<Word> suffix = suffixes.separating(twin, lead.old(), referenceSuffix(met));
      if (suffix.isEmpty()) {
        byOld.put(lead.old(), met);
      } else if (answersAsBefore(arc, lead.old(), referenceSuffix(met), suffix.get())) {
        tree.split(arc, suffix.get(), false);
      }
    }
    sortAll();
    State<W> state = arc.target();
    if (state != null && !origins.containsKey(state) && behavesAs(state, lead.old())) {
      origins.put(state, lead.old());
      byOld.put(lead.old(), state);
      for (int letter = 0; letter < state.arcs.size(); letter++) {
        leads.add(new Lead<>(state.arcs.get(letter), old.next(lead.old(), letter)));
      }
    }
  }

  private void sortAll() {
    while (tree.unsorted() > 0) {
      tree.sift(tree.unsorted());
    }
  }

  /**
   * Whether the answers that sorted a state are those of an old one. They have been asked already.
   */
  private boolean behavesAs(State<W> state, int origin) {
    Word reference = referenceSuffix(state);
    return way(state).stream()
        .allMatch(suffix -> answersAsBefore(state.entry, origin, reference, suffix));
  }

  private boolean answersAsBefore(Arc<W> arc, int origin, Word reference, Word suffix) {
    return quotients.alike(
        tree.weightOf(arc.prefix.concat(suffix)),
        Objects.requireNonNull(arc.reference),
        old.weightFrom(origin, suffix),
        old.weightFrom(origin, reference));
  }

  /** The suffixes on a state's way down the tree. */
  private List<Word> way(State<W> state) {
    Deque<Word> way = new ArrayDeque<>();
    for (Node<W> node = state.entry.node.parent; node != null; node = node.parent) {
      way.push(Objects.requireNonNull(node.suffix));
    }
    return List.copyOf(way);
  }

  /** The suffix that gave a state its reference. */
  private Word referenceSuffix(State<W> state) {
    Node<W> node = state.entry.node;
    while (Objects.requireNonNull(node.parent).first != node) {
      node = node.parent;
    }
    return Objects.requireNonNull(node.parent.suffix);
  }

  /** Presumes what the old model says of each arc that is left, and has the others sorted. */
  private void release() {
    BitSet oldLetters = new BitSet();
    for (int state : origins.values()) {
      for (int letter = 0; letter < run.alphabet().size(); letter++) {
        if (old.next(state, letter) != DeterministicAutomaton.NO_STATE) {
          oldLetters.set(letter);
        }
      }
    }
    for (State<W> state : tree.states()) {
      Integer origin = origins.get(state);
      for (int letter = 0; letter < state.arcs.size(); letter++) {
        Arc<W> arc = state.arcs.get(letter);
        if (tree.isUntouched(arc)
            && !(origin != null && oldLetters.get(letter) && presume(state, origin, letter))) {
          tree.sort(arc);
        }
      }
    }
  }

  private boolean presume(State<W> state, int origin, int letter) {
    Arc<W> arc = state.arcs.get(letter);
    int next = old.next(origin, letter);
    if (suffixes.ending(next).isEmpty()) {
      tree.presume(arc, null, null);
      return true;
    }
    State<W> target = byOld.get(next);
    if (target == null) {
      return false;
    }
    Divisible<W> semiring = quotients.semiring;
    W onward =
        semiring.times(old.weight(origin, letter), old.weightFrom(next, referenceSuffix(target)));
    W factor = semiring.divide(state.reference, old.weightFrom(origin, referenceSuffix(state)));
    tree.presume(arc, target, semiring.times(factor, onward));
    return true;
  }
}
