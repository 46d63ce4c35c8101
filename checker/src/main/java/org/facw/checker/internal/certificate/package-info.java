/** Certificates as files: making one during a check, reading one back, and judging it. */
@NullMarked
package org.facw.checker.internal.certificate;

import org.jspecify.annotations.NullMarked;
