/** Reads YAML files whose keys are the options of {@code learn}. */
@NullMarked
package org.wfalearn.cli.config;

import org.jspecify.annotations.NullMarked;
