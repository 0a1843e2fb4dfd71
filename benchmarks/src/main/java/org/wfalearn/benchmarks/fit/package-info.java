/** How small, right and quick the models of {@code fit} and {@code auto} are. */
@NullMarked
package org.wfalearn.benchmarks.fit;

import org.jspecify.annotations.NullMarked;
