/** The graph of a part's faces, loops and edges: from a STEP file's own, or recovered from triangles. */
@NullMarked
package dev.castwright.geometry.face;

import org.jspecify.annotations.NullMarked;
