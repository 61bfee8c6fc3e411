/** The way in for the metal and the way out for the air: biscuit, runners, gates, overflows and vents. All places are in the die's axes, with z along the pull. */
@NullMarked
package dev.castwright.analysis.feed;

import org.jspecify.annotations.NullMarked;
