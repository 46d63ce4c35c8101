/** The command line: arguments in, an exit code out. The work is done in the modules below. */
@NullMarked
package org.facw.cli.internal;

import org.jspecify.annotations.NullMarked;
