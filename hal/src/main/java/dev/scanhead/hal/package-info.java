/** One small interface for each role that a device can play. */
@NullMarked
package dev.scanhead.hal;

import org.jspecify.annotations.NullMarked;
