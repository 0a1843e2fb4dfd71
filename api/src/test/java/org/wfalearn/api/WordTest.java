package org.wfalearn.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.testing.Automata;

class WordTest {
  private final Alphabet alphabet = Alphabet.of("load", "drill");

  @Test
  void slicesAndJoins() {
    Word word = alphabet.word("load", "drill", "drill");
    assertEquals(word, word.prefix(1).concat(word.suffix(2)));
    assertEquals("drill load drill drill load", word.prepend(1).append(0).toString());
    assertThrows(IndexOutOfBoundsException.class, () -> word.prefix(4));
  }

  @Test
  void keepsItsSymbolsOverAReorderedAlphabet() {
    Word word = alphabet.word("load", "drill").over(Alphabet.of("drill", "load"));
    assertEquals(List.of("load", "drill"), word.symbols());
    assertEquals(1, word.letter(0));
  }

  @Test
  void ordersShorterWordsFirst() {
    List<Word> words = Automata.wordsUpTo(alphabet, 3);
    List<Word> shuffled = new ArrayList<>(words);
    Collections.shuffle(shuffled, new Random(1));
    assertEquals(words, shuffled.stream().sorted().toList());
  }

  @Test
  void namesAnUnknownSymbolOnOneLine() {
    assertEquals(
        "unknown symbol \"pa\\u000aint\"; the alphabet is {load, drill}",
        assertThrows(InvalidInputException.class, () -> alphabet.word("pa\nint")).getMessage());
  }

  @Test
  void refusesRepeatedAndEmptySymbols() {
    assertThrows(InvalidInputException.class, () -> Alphabet.of("a", "a"));
    assertThrows(InvalidInputException.class, () -> Alphabet.of("a", ""));
  }
}
