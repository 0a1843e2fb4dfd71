/** A wfalearn plugin: the bottleneck semiring, its solver, and a counterexample policy. */
package org.example.bottleneck;
