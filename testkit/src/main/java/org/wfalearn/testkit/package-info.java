/**
 * Contract tests for plugins. Extend the contract of your provider's kind in a JUnit 5 test class,
 * and supply the provider and a way to draw weights. Every draw is seeded, so a failure repeats.
 */
@NullMarked
package org.wfalearn.testkit;

import org.jspecify.annotations.NullMarked;
