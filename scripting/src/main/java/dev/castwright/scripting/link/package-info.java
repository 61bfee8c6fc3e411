/** Links that open a part or a study from the web. */
@NullMarked
package dev.castwright.scripting.link;

import org.jspecify.annotations.NullMarked;
