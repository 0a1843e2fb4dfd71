package org.wfalearn.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypedAlphabetTest {
  @Test
  void wordsStandForTheirInputs() {
    TypedAlphabet<Integer> coins = TypedAlphabet.of(List.of(50, 10), cents -> cents + "c");
    assertEquals(Alphabet.of("50c", "10c").word("10c", "50c"), coins.word(List.of(10, 50)));
    assertEquals(List.of(10, 50), coins.inputs(Alphabet.of("10c", "50c").word("10c", "50c")));
    assertThrows(InvalidInputException.class, () -> coins.word(List.of(20)));
  }

  @Test
  void twoInputsCannotShareASymbol() {
    assertThrows(InvalidInputException.class, () -> TypedAlphabet.of(List.of(1, 2), n -> "coin"));
  }

  @Test
  void twoSymbolsCannotShareAnInput() {
    Iterator<String> symbols = List.of("first", "second").iterator();
    assertThrows(
        InvalidInputException.class, () -> TypedAlphabet.of(List.of(1, 1), n -> symbols.next()));
  }
}
