/** A message, and the formats in which it reaches a host port. */
@NullMarked
package dev.scanhead.firmware.message;

import org.jspecify.annotations.NullMarked;
