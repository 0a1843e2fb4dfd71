package org.wfalearn.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.testing.Naturals;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.maxplus.MaxPlusExact;
import org.wfalearn.maxplus.MinPlus;

/** What the tests of files share: a folder to write in, and a reader of the built-in semirings. */
abstract class FileFixture {
  static final MaxPlus MAX = MaxPlus.INSTANCE;
  static final MinPlus MIN = MinPlus.INSTANCE;
  static final MaxPlusExact EXACT = MaxPlusExact.INSTANCE;
  static final ModelReader READER = ModelReader.of(MAX, MIN, EXACT, Naturals.INSTANCE);

  @TempDir Path folder;

  Path file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path file(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts a refusal on one line that has all these parts. */
  static void assertRefused(Runnable action, String... parts) {
    String message = assertThrows(InvalidInputException.class, action::run).getMessage();
    assertEquals(1, message.lines().count(), message);
    for (String part : parts) {
      assertTrue(message.contains(part), () -> message + " lacks " + part);
    }
  }

  /** A word's weight as its semiring writes it. */
  static <W> String weight(Automaton<W> model, String... word) {
    return model.semiring().format(model.weightOf(word));
  }
}
