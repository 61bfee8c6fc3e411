/** The order in which a casting freezes in its die. */
@NullMarked
package dev.castwright.analysis.freeze;

import org.jspecify.annotations.NullMarked;
