/** Measurements, one suite a package, and what they share. Each suite prints Markdown. */
@NullMarked
package org.wfalearn.benchmarks;

import org.jspecify.annotations.NullMarked;
