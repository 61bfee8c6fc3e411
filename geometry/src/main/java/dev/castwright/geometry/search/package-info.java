/** Spatial search: nearest points, rays, inscribed spheres, and boxes that meet. */
@NullMarked
package dev.castwright.geometry.search;

import org.jspecify.annotations.NullMarked;
