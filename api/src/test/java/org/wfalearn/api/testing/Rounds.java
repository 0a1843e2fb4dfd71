package org.wfalearn.api.testing;

/** Long rounds run in full only when the environment has {@code CI=true}. */
public final class Rounds {
  private Rounds() {}

  /** Whether the tests run in CI. */
  public static boolean inCi() {
    return Boolean.parseBoolean(System.getenv("CI"));
  }

  /** The full setting in CI, and the short one elsewhere. */
  public static <T> T of(T full, T otherwise) {
    return inCi() ? full : otherwise;
  }
}
