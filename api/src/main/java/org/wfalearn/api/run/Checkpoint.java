package org.wfalearn.api.run;

/** Lets long work be ended by a budget or a cancellation. */
@FunctionalInterface
public interface Checkpoint {
  /** Never ends anything. */
  Checkpoint NONE = () -> {};

  /**
   * Returns if work may go on. It is cheap, and any thread may call it; call it many times a
   * second.
   *
   * @throws LearningStopped if work must end
   */
  void check();
}
