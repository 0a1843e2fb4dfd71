/**
 * Runs a learner. Start at {@link org.wfalearn.learner.Learning}, or install {@link
 * org.wfalearn.learner.LearnerModule} in an injector of your own.
 */
@NullMarked
package org.wfalearn.learner;

import org.jspecify.annotations.NullMarked;
