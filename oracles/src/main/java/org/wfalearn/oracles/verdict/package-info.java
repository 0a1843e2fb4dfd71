/** From predictions to a verdict: scores, failures and short counterexamples. Internal. */
@NullMarked
package org.wfalearn.oracles.verdict;

import org.jspecify.annotations.NullMarked;
