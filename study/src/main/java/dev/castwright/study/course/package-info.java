/** What teachers write: the plain form that lessons and assignments share, their goals, and assignments. */
@NullMarked
package dev.castwright.study.course;

import org.jspecify.annotations.NullMarked;
