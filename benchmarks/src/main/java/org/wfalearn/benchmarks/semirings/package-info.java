/** Measures learning over the reals, the rationals and the integers. */
@NullMarked
package org.wfalearn.benchmarks.semirings;

import org.jspecify.annotations.NullMarked;
