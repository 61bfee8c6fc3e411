/** The die as solids: its halves and side cores, and whether the halves can open. */
@NullMarked
package dev.castwright.analysis.undercut.die;

import org.jspecify.annotations.NullMarked;
