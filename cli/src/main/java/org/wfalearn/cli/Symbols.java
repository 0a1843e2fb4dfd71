package org.wfalearn.cli;

import java.util.ArrayList;
import java.util.List;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;

/** Reads the list of {@code --alphabet}. */
final class Symbols {
  private Symbols() {}

  /**
   * Splits at commas, but not inside brackets that are closed later, as in {@code ACK(V,V,1)}, nor
   * at a comma after a backslash.
   */
  static Alphabet parse(String list) {
    List<String> symbols = new ArrayList<>();
    StringBuilder symbol = new StringBuilder();
    int bracketEnd = -1;
    for (int i = 0; i < list.length(); i++) {
      char c = list.charAt(i);
      if (c == '\\' && i + 1 < list.length() && ",\\([{".indexOf(list.charAt(i + 1)) >= 0) {
        symbol.append(list.charAt(++i));
      } else if (c == ',' && i > bracketEnd) {
        symbols.add(symbol.toString().strip());
        symbol.setLength(0);
      } else {
        // A bracket that starts a symbol is a symbol of its own, as in the alphabet "(,)".
        if (i > bracketEnd && !symbol.toString().isBlank()) {
          bracketEnd = closing(list, i);
        }
        symbol.append(c);
      }
    }
    symbols.add(symbol.toString().strip());
    try {
      return Alphabet.of(symbols);
    } catch (InvalidInputException e) {
      throw e.at("--alphabet");
    }
  }

  /** The index of the bracket that closes the one at an index, or -1. */
  private static int closing(String list, int at) {
    int kind = "([{".indexOf(list.charAt(at));
    int depth = 0;
    for (int i = at; kind >= 0 && i < list.length(); i++) {
      depth +=
          list.charAt(i) == list.charAt(at) ? 1 : list.charAt(i) == ")]}".charAt(kind) ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
