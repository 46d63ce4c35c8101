/**
 * Turns Allure results into one HTML page that opens from disk and asks the network for nothing.
 */
@NullMarked
package org.facw.reports.internal.page;

import org.jspecify.annotations.NullMarked;
