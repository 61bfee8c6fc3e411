/** A casting's surface, and which of it can be reached along a direction. */
@NullMarked
package dev.castwright.analysis.undercut.access;

import org.jspecify.annotations.NullMarked;
