/*
 * Runs the timestamper under simavr: simavr-harness timestamper.elf <capture.vcd >uart.bin
 * The capture is in nanoseconds, with data as wire ! and start-of-scan as wire ", as scanhead writes it.
 */
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define MEGAHERTZ 16
#define BOOT_NS 3000000
#define DRAIN_NS 20000000

static avr_t *avr;
static FILE *uart;

static void on_byte(avr_irq_t *irq, uint32_t value, void *unused)
{
    (void)irq, (void)unused;
    fputc(value, uart);
}

static void run_until(unsigned long long ns)
{
    while (avr->cycle < ns * MEGAHERTZ / 1000) {
        if (avr_run(avr) != cpu_Running) {
            fputs("the timestamper crashed\n", stderr);
            exit(1);
        }
    }
}

/* An engine drives its wires, whatever pull-ups the firmware turns on. */
static avr_irq_t *wire(char port, int bit)
{
    avr_ioport_external_t driven = {.name = port, .mask = 1 << bit, .value = 0};
    avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL(port), &driven);
    return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), bit);
}

int main(int argc, char **argv)
{
    /* The library chats on standard output. */
    uart = fdopen(dup(STDOUT_FILENO), "wb");
    elf_firmware_t firmware = {0};
    if (!freopen("/dev/null", "w", stdout) || argc != 2 || elf_read_firmware(argv[1], &firmware) != 0)
        return 2;
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = MEGAHERTZ * 1000000;
    avr_load_firmware(avr, &firmware);

    uint32_t no_printing_or_sleeping = 0;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_printing_or_sleeping);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_byte, NULL);
    avr_irq_t *data = wire('B', 0), *start_of_scan = wire('D', 2);

    unsigned long long ns = 0;
    for (char line[128]; fgets(line, sizeof line, stdin);) {
        if (sscanf(line, "#%llu", &ns) == 1)
            run_until(BOOT_NS + ns);
        else if (line[0] == '0' || line[0] == '1')
            avr_raise_irq(line[1] == '!' ? data : start_of_scan, line[0] == '1');
    }
    run_until(BOOT_NS + ns + DRAIN_NS);
    return fclose(uart) != 0;
}
