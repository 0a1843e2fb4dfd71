/** The max-plus and min-plus semirings, their principal-solution solvers and exact equivalence. */
@NullMarked
package org.wfalearn.maxplus;

import org.jspecify.annotations.NullMarked;
