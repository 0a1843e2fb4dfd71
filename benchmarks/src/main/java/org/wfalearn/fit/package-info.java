/** The benchmark that needs the package-private classes of fitting. */
@NullMarked
package org.wfalearn.fit;

import org.jspecify.annotations.NullMarked;
