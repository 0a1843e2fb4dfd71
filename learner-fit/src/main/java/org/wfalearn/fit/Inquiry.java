package org.wfalearn.fit;

import java.util.SplittableRandom;

/** What the stages of one search share. */
record Inquiry(
    Teacher teacher,
    Limits limits,
    Sample sample,
    RandomWords words,
    Patience patience,
    SplittableRandom random) {

  static Inquiry start(Teacher teacher, Limits limits, Crew crew, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    Sample sample = new Sample(teacher);
    RandomWords words = new RandomWords(teacher.letters(), sample, random);
    return new Inquiry(
        teacher, limits, sample, words, new Patience(crew, limits.patience()), random);
  }
}
