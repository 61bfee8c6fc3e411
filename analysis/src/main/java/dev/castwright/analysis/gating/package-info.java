/** The search for the best places to gate. */
@NullMarked
package dev.castwright.analysis.gating;

import org.jspecify.annotations.NullMarked;
