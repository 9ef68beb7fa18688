/** What can be set, and where values come from: profiles, the state file and programming symbols. */
@NullMarked
package dev.scanhead.firmware.settings;

import org.jspecify.annotations.NullMarked;
