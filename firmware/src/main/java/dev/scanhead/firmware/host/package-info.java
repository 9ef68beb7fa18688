/** Turns a profile's {@code [host]} table into a host port. */
@NullMarked
package dev.scanhead.firmware.host;

import org.jspecify.annotations.NullMarked;
