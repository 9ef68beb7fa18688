/** Types messages as a USB keyboard, in the host's layout. */
@NullMarked
package dev.scanhead.hal.host.keyboard;

import org.jspecify.annotations.NullMarked;
