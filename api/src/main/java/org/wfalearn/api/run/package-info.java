/** One learning run: its oracles, budget, events and result. */
@NullMarked
package org.wfalearn.api.run;

import org.jspecify.annotations.NullMarked;
