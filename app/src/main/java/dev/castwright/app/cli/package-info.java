/** The command line. */
@NullMarked
package dev.castwright.app.cli;

import org.jspecify.annotations.NullMarked;
