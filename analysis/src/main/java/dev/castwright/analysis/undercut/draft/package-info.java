/** The draft of walls, held against what their depth needs. */
@NullMarked
package dev.castwright.analysis.undercut.draft;

import org.jspecify.annotations.NullMarked;
