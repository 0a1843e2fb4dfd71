package org.wfalearn.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An ordered set of symbols. A symbol's position in it is its <em>letter</em>. Immutable. */
public final class Alphabet {
  /** The most symbols that an alphabet may hold. */
  public static final int MAX_SIZE = 65_535;

  private final List<String> symbols;
  private final Map<String, Integer> letters = new HashMap<>();

  private Alphabet(List<String> symbols) {
    if (symbols.size() > MAX_SIZE) {
      throw new InvalidInputException(
          "the alphabet has " + symbols.size() + " symbols; the limit is " + MAX_SIZE);
    }
    this.symbols = List.copyOf(symbols);
    for (String symbol : symbols) {
      if (symbol.isEmpty()) {
        throw new InvalidInputException("the alphabet has an empty symbol");
      }
      if (letters.put(symbol, letters.size()) != null) {
        throw new InvalidInputException("the alphabet has " + Text.quote(symbol) + " twice");
      }
    }
  }

  /** The alphabet of these distinct, non-empty symbols. */
  public static Alphabet of(String... symbols) {
    return new Alphabet(List.of(symbols));
  }

  /** The alphabet of these distinct, non-empty symbols. */
  public static Alphabet of(List<String> symbols) {
    return new Alphabet(symbols);
  }

  /** The number of symbols. */
  public int size() {
    return symbols.size();
  }

  /** The symbols, in order. */
  public List<String> symbols() {
    return symbols;
  }

  /** The symbol at a position. */
  public String symbol(int letter) {
    return symbols.get(letter);
  }

  /** Whether the symbol is one of these. */
  public boolean contains(String symbol) {
    return letters.containsKey(symbol);
  }

  /**
   * The position of a symbol.
   *
   * @throws InvalidInputException if there is no such symbol
   */
  public int letter(String symbol) {
    Integer letter = letters.get(symbol);
    if (letter == null) {
      throw new InvalidInputException(
          "unknown symbol " + Text.quote(symbol) + "; the alphabet is " + this);
    }
    return letter;
  }

  /** The word of these symbols; with none, the empty word. */
  public Word word(String... word) {
    return word(Arrays.asList(word));
  }

  /** The word of these symbols. */
  public Word word(List<String> word) {
    char[] result = new char[word.size()];
    int next = 0;
    for (String symbol : word) {
      result[next++] = (char) letter(symbol);
    }
    return new Word(this, result);
  }

  /** The word of the symbols at these positions. */
  public Word wordOf(int... word) {
    char[] result = new char[word.length];
    for (int i = 0; i < word.length; i++) {
      result[i] = (char) Objects.checkIndex(word[i], symbols.size());
    }
    return new Word(this, result);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Alphabet that && symbols.equals(that.symbols));
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }

  /** The symbols for a message, cut short when there are many. */
  @Override
  public String toString() {
    return "{" + Text.abbreviate(String.join(", ", symbols), 200) + "}";
  }
}
