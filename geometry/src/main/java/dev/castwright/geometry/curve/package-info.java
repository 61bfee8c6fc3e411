/** Exact curves, the ranges of their parameters, and the frames that place them. */
@NullMarked
package dev.castwright.geometry.curve;

import org.jspecify.annotations.NullMarked;
