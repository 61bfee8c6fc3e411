/** What every long computation shares: errors, progress, cancelling and threads. */
@NullMarked
package dev.castwright.geometry;

import org.jspecify.annotations.NullMarked;
