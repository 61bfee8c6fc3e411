/** The main window, which arranges the views and offers the menus. */
@NullMarked
package dev.castwright.app.window;

import org.jspecify.annotations.NullMarked;
