package dev.scanhead.hal.serial;

import com.fazecast.jSerialComm.SerialPort;

/** How the far end of a serial line asks for a pause. */
public enum FlowControl {
    NONE(SerialPort.FLOW_CONTROL_DISABLED),
    RTS_CTS(SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED),
    XON_XOFF(SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED);

    final int flags;

    FlowControl(int flags) {
        this.flags = flags;
    }
}
