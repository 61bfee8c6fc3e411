/** Measures walls on the mesh itself, for every analysis that needs to know how thick a part is. */
@NullMarked
package dev.castwright.analysis.wall;

import org.jspecify.annotations.NullMarked;
