/**
 * The table learner of Okudono, Waga, Sekiyama and Hasuo, and its built-in parts. Internal: choose
 * the parts by name.
 */
@NullMarked
package org.wfalearn.learner.table;

import org.jspecify.annotations.NullMarked;
