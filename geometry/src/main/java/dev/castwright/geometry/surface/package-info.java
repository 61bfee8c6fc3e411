/** Exact surfaces, and the fitting of simple ones to points. */
@NullMarked
package dev.castwright.geometry.surface;

import org.jspecify.annotations.NullMarked;
