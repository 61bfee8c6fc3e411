/** What all the modules share: errors, progress, threads, wording, and collections of primitives. */
@NullMarked
package dev.castwright.geometry;

import org.jspecify.annotations.NullMarked;
