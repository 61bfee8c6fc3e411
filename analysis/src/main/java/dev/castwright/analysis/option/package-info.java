/** How an analysis is named and set up by people who do not call it from Java. */
@NullMarked
package dev.castwright.analysis.option;

import org.jspecify.annotations.NullMarked;
