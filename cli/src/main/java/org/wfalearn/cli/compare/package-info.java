/** Runs a grid of targets, learners and seeds from one file, and reports on it. */
@NullMarked
package org.wfalearn.cli.compare;

import org.jspecify.annotations.NullMarked;
