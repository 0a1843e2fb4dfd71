/** Numbers under + and *: {@code real} on doubles, and {@code rational} in exact fractions. */
@NullMarked
package org.wfalearn.real;

import org.jspecify.annotations.NullMarked;
