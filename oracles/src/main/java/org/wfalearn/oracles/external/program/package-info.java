/** Asks a program through its stdin or its arguments, and ends the processes that it starts. */
@NullMarked
package org.wfalearn.oracles.external.program;

import org.jspecify.annotations.NullMarked;
