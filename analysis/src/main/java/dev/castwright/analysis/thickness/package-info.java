/** Heavy sections, thin walls and thin die steel. {@link dev.castwright.analysis.thickness.Thickness} is the way in. */
@NullMarked
package dev.castwright.analysis.thickness;

import org.jspecify.annotations.NullMarked;
