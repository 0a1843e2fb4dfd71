/**
 * What a plugin implements. Providers of {@link org.wfalearn.api.spi.Semiring}, {@link
 * org.wfalearn.api.spi.SolverFactory}, {@link org.wfalearn.api.spi.TableClosure}, {@link
 * org.wfalearn.api.spi.CounterexamplePolicy}, {@link org.wfalearn.api.spi.Reduction}, {@link
 * org.wfalearn.api.spi.TestSuite}, {@link org.wfalearn.api.spi.ModelFormat}, {@link
 * org.wfalearn.api.spi.Algorithm} and {@link org.wfalearn.api.spi.LogAlgorithm} are found by {@link
 * java.util.ServiceLoader} and chosen by name. A provider keeps no state between calls: one
 * instance serves many runs, at the same time too.
 */
@NullMarked
package org.wfalearn.api.spi;

import org.jspecify.annotations.NullMarked;
