/** Which of a casting's surface can be reached along a direction. */
@NullMarked
package dev.castwright.analysis.undercut.access;

import org.jspecify.annotations.NullMarked;
