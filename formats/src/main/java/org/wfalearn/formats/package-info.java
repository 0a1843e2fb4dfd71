/**
 * Reads and writes automata and word lists. Start at {@link org.wfalearn.formats.ModelReader},
 * {@link org.wfalearn.formats.ModelWriter} and {@link org.wfalearn.formats.WordLists}. Every fault
 * in a file is an {@link org.wfalearn.api.InvalidInputException} that names the file and the place.
 */
@NullMarked
package org.wfalearn.formats;

import org.jspecify.annotations.NullMarked;
