/** Turns triangles as files hold them into closed, outward-facing solids. */
@NullMarked
package dev.castwright.geometry.repair;

import org.jspecify.annotations.NullMarked;
