/** Flow distance and fill pattern from gates. {@link dev.castwright.analysis.fill.Fill} is the way in. */
@NullMarked
package dev.castwright.analysis.fill;

import org.jspecify.annotations.NullMarked;
