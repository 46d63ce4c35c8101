/** A check as Allure results and their finished report. */
@NullMarked
package org.facw.reports.internal.allure;

import org.jspecify.annotations.NullMarked;
