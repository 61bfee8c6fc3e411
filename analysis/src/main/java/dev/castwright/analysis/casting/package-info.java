/** A part's surface as facets with true normals, which analyses cut up and label. */
@NullMarked
package dev.castwright.analysis.casting;

import org.jspecify.annotations.NullMarked;
