/** A scanner in real time: a profile's engine, panel and host around one reader. */
@NullMarked
package dev.scanhead.firmware.live;

import org.jspecify.annotations.NullMarked;
