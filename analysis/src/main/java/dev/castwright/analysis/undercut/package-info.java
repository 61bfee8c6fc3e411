/** Undercuts, draft, the parting, side cores and the die, for one pull direction or the best that a search finds. */
@NullMarked
package dev.castwright.analysis.undercut;

import org.jspecify.annotations.NullMarked;
