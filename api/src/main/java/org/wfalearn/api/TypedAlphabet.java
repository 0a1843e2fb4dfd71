package org.wfalearn.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An alphabet whose symbols stand for your own inputs, such as the constants of an enum. Immutable.
 *
 * @param <I> the type of inputs
 */
public final class TypedAlphabet<I> {
  private final List<I> inputs;
  private final Alphabet alphabet;
  private final Map<I, Integer> letters = new HashMap<>();

  private TypedAlphabet(List<I> inputs, Function<? super I, String> symbol) {
    this.inputs = inputs;
    this.alphabet = Alphabet.of(inputs.stream().map(symbol).toList());
    for (I input : inputs) {
      if (letters.putIfAbsent(input, letters.size()) != null) {
        throw new InvalidInputException(
            "the input " + Text.quote(String.valueOf(input)) + " is given twice");
      }
    }
  }

  /** The constants of an enum, whose symbols are their names. */
  public static <E extends Enum<E>> TypedAlphabet<E> of(Class<E> type) {
    return of(List.of(type.getEnumConstants()), Enum::name);
  }

  /**
   * These distinct inputs.
   *
   * @param symbol gives each a text of its own, by which models and messages know it
   * @throws InvalidInputException if two inputs are equal, or have one symbol
   */
  public static <I> TypedAlphabet<I> of(
      List<? extends I> inputs, Function<? super I, String> symbol) {
    return new TypedAlphabet<>(List.copyOf(inputs), symbol);
  }

  /** The symbols, in the order of the inputs. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /**
   * The word of these inputs.
   *
   * @throws InvalidInputException if one is not of this alphabet
   */
  public Word word(List<? extends I> word) {
    return alphabet.wordOf(word.stream().mapToInt(this::letter).toArray());
  }

  /** The inputs of a word. */
  public List<I> inputs(Word word) {
    Word own = word.over(alphabet);
    return IntStream.range(0, own.length()).mapToObj(i -> inputs.get(own.letter(i))).toList();
  }

  private int letter(I input) {
    Integer letter = letters.get(input);
    if (letter == null) {
      throw new InvalidInputException(
          "unknown input " + Text.quote(String.valueOf(input)) + "; the alphabet is " + alphabet);
    }
    return letter;
  }
}
