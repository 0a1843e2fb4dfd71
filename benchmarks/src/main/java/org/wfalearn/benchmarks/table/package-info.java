/** The speed and memory of the table learner and its kernels, and the start of the command. */
@NullMarked
package org.wfalearn.benchmarks.table;

import org.jspecify.annotations.NullMarked;
