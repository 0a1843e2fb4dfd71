/** Vectors and matrices of weights: generic ones, and the hooks for a semiring's primitive ones. */
@NullMarked
package org.wfalearn.api.algebra;

import org.jspecify.annotations.NullMarked;
