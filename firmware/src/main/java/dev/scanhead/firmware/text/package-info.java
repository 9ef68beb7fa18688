/** Text to and from people: byte escapes, the console, and complaints about input. */
@NullMarked
package dev.scanhead.firmware.text;

import org.jspecify.annotations.NullMarked;
