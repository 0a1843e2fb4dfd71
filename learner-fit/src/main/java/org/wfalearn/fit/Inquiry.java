package org.wfalearn.fit;

import java.util.SplittableRandom;

/**
 * What the stages of one search share.
 *
 * @param inherited how many of the teacher's first answers are as good as random words
 */
record Inquiry(
    Teacher teacher,
    Limits limits,
    Sample sample,
    RandomWords words,
    Patience patience,
    SplittableRandom random,
    int inherited) {

  static Inquiry start(Teacher teacher, Limits limits, Crew crew, long seed, int inherited) {
    SplittableRandom random = new SplittableRandom(seed).split();
    Sample sample = new Sample(teacher);
    RandomWords words = new RandomWords(teacher.letters(), sample, random);
    return new Inquiry(
        teacher, limits, sample, words, new Patience(crew, limits.patience()), random, inherited);
  }
}
