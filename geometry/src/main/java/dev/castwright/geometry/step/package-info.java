/** Reads solids and assemblies from STEP files of AP203, AP214 and AP242. */
@NullMarked
package dev.castwright.geometry.step;

import org.jspecify.annotations.NullMarked;
