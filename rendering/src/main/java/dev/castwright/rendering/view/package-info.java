/** How a part is looked at: the camera, the mode, and what is peeled, cut and marked. */
@NullMarked
package dev.castwright.rendering.view;

import org.jspecify.annotations.NullMarked;
