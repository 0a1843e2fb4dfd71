/**
 * Builds HTML reports that need no network. {@link org.wfalearn.cli.report.Page} is the frame, and
 * {@link org.wfalearn.cli.report.Html}, {@link org.wfalearn.cli.report.DataTable} and {@link
 * org.wfalearn.cli.report.Chart} are its parts; {@link org.wfalearn.cli.report.RunReport} makes the
 * page of one learning run from them.
 */
@NullMarked
package org.wfalearn.cli.report;

import org.jspecify.annotations.NullMarked;
