/** Finds the best paths and cycles of max-plus and min-plus automata. */
@NullMarked
package org.wfalearn.maxplus.analysis;

import org.jspecify.annotations.NullMarked;
