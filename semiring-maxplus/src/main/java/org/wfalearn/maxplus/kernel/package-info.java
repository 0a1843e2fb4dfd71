/** The inner loops of max-plus algebra. Internal: public for wfalearn's other modules only. */
@NullMarked
package org.wfalearn.maxplus.kernel;

import org.jspecify.annotations.NullMarked;
