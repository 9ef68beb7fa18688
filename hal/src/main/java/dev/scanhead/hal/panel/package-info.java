/** The trigger, beeper, good-read LED and laser enable, through Pi4J. */
@NullMarked
package dev.scanhead.hal.panel;

import org.jspecify.annotations.NullMarked;
