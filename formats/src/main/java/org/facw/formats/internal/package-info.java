/** What the commands need from files and texts besides whole models. */
@NullMarked
package org.facw.formats.internal;

import org.jspecify.annotations.NullMarked;
