/** The force with which a casting grips its core, and the pins that push it off. All places are in the die's axes. */
@NullMarked
package dev.castwright.analysis.ejection;

import org.jspecify.annotations.NullMarked;
