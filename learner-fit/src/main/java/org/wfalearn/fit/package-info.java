/**
 * The {@code fit} algorithm, which fits a few max-plus states directly to a black box's answers.
 *
 * <p>{@link org.wfalearn.fit.Fit} is the plugin. To read on, start at {@code Search}, which chooses
 * the size, and {@code Refiner}, which makes a model exact. Their steps are {@code Annealer},
 * {@code Polisher}, {@code Raiser}, {@code Prober}, {@code Pruner}, {@code Grower}, {@code Trimmer}
 * and {@code Rounder}.
 */
@NullMarked
package org.wfalearn.fit;

import org.jspecify.annotations.NullMarked;
