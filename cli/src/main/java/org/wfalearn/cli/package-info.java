/** The {@code wfalearn} command. Its commands and flags are the interface; its classes are not. */
@NullMarked
package org.wfalearn.cli;

import org.jspecify.annotations.NullMarked;
