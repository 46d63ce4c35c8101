/** A check as a list of test cases, which the Allure and JUnit reports share. */
@NullMarked
package org.facw.reports.internal.cases;

import org.jspecify.annotations.NullMarked;
