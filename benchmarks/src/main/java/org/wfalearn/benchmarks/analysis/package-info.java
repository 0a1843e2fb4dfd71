/** How long it takes to write, read and analyze large models. */
@NullMarked
package org.wfalearn.benchmarks.analysis;

import org.jspecify.annotations.NullMarked;
