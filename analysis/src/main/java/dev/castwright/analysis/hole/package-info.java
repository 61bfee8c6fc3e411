/** Holes in parts, their ladders, and the groups and cooling channels that they form through a mould set. */
@NullMarked
package dev.castwright.analysis.hole;

import org.jspecify.annotations.NullMarked;
