/** The list of analyses that the window, the scripts and the command line offer. */
@NullMarked
package dev.castwright.analysis;

import org.jspecify.annotations.NullMarked;
