/** The window's state and its background work. Views watch this, and change it only by commands. */
@NullMarked
package dev.castwright.app.workbench;

import org.jspecify.annotations.NullMarked;
