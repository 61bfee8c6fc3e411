/** What rules flag, and how that becomes a short, ranked result. */
@NullMarked
package dev.castwright.scripting.rule;

import org.jspecify.annotations.NullMarked;
