/**
 * A wfalearn plugin: three semirings, a solver, a counterexample policy, a test suite and a format.
 */
package org.example.bottleneck;
