package org.wfalearn.oracles.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.testing.Naturals;
import org.wfalearn.oracles.Sample;
import org.wfalearn.oracles.Target;

/** What the tests of black boxes share. Their black boxes weigh a word by its line's length. */
final class Asking {
  static final Alphabet AB = Alphabet.of("a", "b");
  static final String LENGTHS = loop("echo ${#w}");

  private Asking() {}

  /** A shell loop over the words, each in {@code $w}, with its number from 1 in {@code $n}. */
  static String loop(String body) {
    return "n=0; while read -r w; do n=$((n+1)); " + body + "; done";
  }

  /** The first words in order of length, starting with the empty one. */
  static List<Word> words(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> Integer.toBinaryString(n).substring(1).chars().map(c -> c - '0').toArray())
        .map(AB::wordOf)
        .toList();
  }

  static List<Long> lengths(List<Word> words) {
    return words.stream().map(word -> (long) word.toString().length()).toList();
  }

  static Session<Long> open(BlackBox box) {
    return box.open(Naturals.INSTANCE, AB);
  }

  static <W> List<W> ask(Target<W> target, List<Word> words) {
    return Sample.ask(target, words, Parallelism.NONE, Checkpoint.NONE).weights();
  }

  /** A whole session, which must give the right answers. */
  static Traffic expectLengths(BlackBox box, List<Word> words) {
    try (Session<Long> session = open(box)) {
      assertEquals(lengths(words), ask(session.target(), words));
      session.finish(Checkpoint.NONE);
      return session.traffic();
    }
  }

  /** A whole session, which must fail with each of these parts in its message. */
  static String expectFailure(BlackBox box, List<Word> words, String... parts) {
    try (Session<Long> session = open(box)) {
      BlackBoxException failure =
          assertThrows(
              BlackBoxException.class,
              () -> {
                ask(session.target(), words);
                session.finish(Checkpoint.NONE);
              });
      return expectParts(failure, parts);
    }
  }

  static String expectParts(Exception failure, String... parts) {
    String message = failure.getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "no \"" + part + "\" in: " + message);
    }
    return message;
  }
}
