/** The Groovy console. */
@NullMarked
package dev.castwright.app.console;

import org.jspecify.annotations.NullMarked;
