/** Words, weights and automata: the values that every other package passes around. */
@NullMarked
package org.wfalearn.api;

import org.jspecify.annotations.NullMarked;
