/** Nearest points and rays against a mesh. */
@NullMarked
package dev.castwright.geometry.search;

import org.jspecify.annotations.NullMarked;
