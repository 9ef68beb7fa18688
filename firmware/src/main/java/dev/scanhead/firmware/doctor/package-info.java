/** Checks a rig's devices and its live signal, and says how to mend each fault. */
@NullMarked
package dev.scanhead.firmware.doctor;

import org.jspecify.annotations.NullMarked;
