/** Colours as 0xRRGGBB, colour maps, themes and light. */
@NullMarked
package dev.castwright.rendering.colour;

import org.jspecify.annotations.NullMarked;
