/** A scan engine in software: a label, its wear, the optics and the motion, in that order. It knows no symbology. */
@NullMarked
package dev.scanhead.hal.sim;

import org.jspecify.annotations.NullMarked;
