package org.wfalearn.cli.compare;

/** A cell of the grid with its result. */
record Row(Trial trial, Measurement result) {}
