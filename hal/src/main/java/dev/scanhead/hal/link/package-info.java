/** Edges from a microcontroller on a serial port: the binary link, width lines and TCD1304 frames. */
@NullMarked
package dev.scanhead.hal.link;

import org.jspecify.annotations.NullMarked;
