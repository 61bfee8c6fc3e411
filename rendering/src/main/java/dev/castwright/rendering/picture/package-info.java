/** The writers of pictures and animations, and of STL, 3MF, STEP and VTK files. None needs a display. */
@NullMarked
package dev.castwright.rendering.picture;

import org.jspecify.annotations.NullMarked;
