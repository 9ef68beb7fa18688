package dev.scanhead.hal;

/** What a host may ask of the scanner. Any thread may call it. */
public interface ScanControl {
    /** Pulls the trigger for one read. False if the trigger mode or a disabled scanner does not allow it. */
    boolean startDecoding();

    /** Lets go of the trigger. False if the trigger mode does not allow it. */
    boolean stopDecoding();

    /** While scanning is disabled, no trigger turns the engine on and nothing is read. */
    void setEnabled(boolean enabled);
}
