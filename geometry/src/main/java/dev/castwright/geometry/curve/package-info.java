/** Exact curves, and where to sample them. */
@NullMarked
package dev.castwright.geometry.curve;

import org.jspecify.annotations.NullMarked;
