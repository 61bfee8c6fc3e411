/** The part that every analysis works on, whatever file it came from. */
@NullMarked
package dev.castwright.geometry.part;

import org.jspecify.annotations.NullMarked;
