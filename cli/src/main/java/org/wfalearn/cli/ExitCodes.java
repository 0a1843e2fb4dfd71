package org.wfalearn.cli;

/** What the process's exit code means. */
final class ExitCodes {
  static final int OK = 0;
  static final int DIFFERENT = 1;
  static final int BAD_INPUT = 2;

  /** A run stopped or stalled, or equivalence is undecided. */
  static final int UNFINISHED = 3;

  static final int BLACK_BOX_FAILED = 4;

  /** EX_SOFTWARE of sysexits.h. */
  static final int INTERNAL_ERROR = 70;

  private ExitCodes() {}
}
