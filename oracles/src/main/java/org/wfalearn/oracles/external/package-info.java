/**
 * Black boxes outside the JVM: programs and HTTP services. Start at {@link
 * org.wfalearn.oracles.external.BlackBox}.
 *
 * <p>A word passes through the {@code Recorder} (which knows earlier answers and keeps the {@code
 * Journal}), the {@code Median} of repeats, the {@code Dispatcher} (workers and retries) and a
 * {@code Channel} (the protocol). Only channels run on other threads than the caller's.
 */
@NullMarked
package org.wfalearn.oracles.external;

import org.jspecify.annotations.NullMarked;
