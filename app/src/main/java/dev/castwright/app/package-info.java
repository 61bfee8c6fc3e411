/** The program's entry point. */
@NullMarked
package dev.castwright.app;

import org.jspecify.annotations.NullMarked;
