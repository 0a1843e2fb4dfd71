/**
 * Finds fewer states for a system by factoring a block of its Hankel matrix, where annealing and
 * splitting have found mixtures of the system's.
 */
@NullMarked
package org.wfalearn.fit.factor;

import org.jspecify.annotations.NullMarked;
