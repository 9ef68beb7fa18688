package dev.scanhead.firmware.message;

import dev.scanhead.firmware.settings.Settings;

/** Writes messages in one format, into an array that it reuses. */
interface Renderer {
    /** Renders the message, and returns its length in bytes. */
    int render(Message message, Settings settings);

    /** The array that holds the last message rendered. */
    byte[] bytes();
}
