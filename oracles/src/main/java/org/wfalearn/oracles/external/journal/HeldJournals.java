package org.wfalearn.oracles.external.journal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The journals that this JVM has open, by their real paths. Closing any descriptor of a file drops
 * the process's locks on it, so none of them may be opened a second time, even to look at it.
 */
final class HeldJournals {
  private static final Set<Path> HELD = new HashSet<>();

  private HeldJournals() {}

  /** Whether the file was free; if so, the caller now holds it. */
  static synchronized boolean take(Path real) {
    return HELD.add(real);
  }

  static synchronized void release(Path real) {
    HELD.remove(real);
  }

  /** True for a held journal, and else the result of a test, during which none can be taken. */
  static synchronized boolean containsOr(Path real, BooleanSupplier test) {
    return HELD.contains(real) || test.getAsBoolean();
  }
}
