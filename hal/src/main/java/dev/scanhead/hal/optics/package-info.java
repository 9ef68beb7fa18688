/** From light to edges: the digitiser that photos, simulated optics and real CCDs share. */
@NullMarked
package dev.scanhead.hal.optics;

import org.jspecify.annotations.NullMarked;
