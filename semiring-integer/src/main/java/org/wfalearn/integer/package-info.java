/** The integers of any size as weights, with lattices in place of vector spaces. */
@NullMarked
package org.wfalearn.integer;

import org.jspecify.annotations.NullMarked;
