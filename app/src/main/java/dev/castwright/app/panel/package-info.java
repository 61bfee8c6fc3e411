/** The panels round the 3D view. */
@NullMarked
package dev.castwright.app.panel;

import org.jspecify.annotations.NullMarked;
