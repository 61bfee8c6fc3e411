/** What is machined: a casting compared with its finished part. */
@NullMarked
package dev.castwright.analysis.machining;

import org.jspecify.annotations.NullMarked;
