/** Compares a given model with a system or a log. Internal: call {@code Learning.check}. */
@NullMarked
package org.wfalearn.oracles.check;

import org.jspecify.annotations.NullMarked;
