/** Black boxes in Java, the cache that all queries pass through, and the scoring of models. */
@NullMarked
package org.wfalearn.oracles;

import org.jspecify.annotations.NullMarked;
