/** Packs millions of words into little memory, and samples them. Internal. */
@NullMarked
package org.wfalearn.oracles.store;

import org.jspecify.annotations.NullMarked;
