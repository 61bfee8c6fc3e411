/** Studies as files. */
@NullMarked
package dev.castwright.scripting.store;

import org.jspecify.annotations.NullMarked;
