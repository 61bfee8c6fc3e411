/** Triangle meshes in flat arrays, and what follows from their shape alone. */
@NullMarked
package dev.castwright.geometry.mesh;

import org.jspecify.annotations.NullMarked;
