/** Measures how fast programs are asked: with several workers, and with a journal. */
@NullMarked
package org.wfalearn.benchmarks.blackbox;

import org.jspecify.annotations.NullMarked;
