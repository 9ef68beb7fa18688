/** Capture files: each format is read as changes of level, and the channels that matter become edges. */
@NullMarked
package dev.scanhead.hal.capture;

import org.jspecify.annotations.NullMarked;
