/*
 * Times a scan engine's edges on an ATmega328P at 16 MHz (Arduino Uno or Nano) and sends them over the binary link,
 * which docs/engine-links.md describes.
 *
 * Data goes to D8 (ICP1), where Timer1 latches each edge in hardware. Start-of-scan goes to D2.
 *
 * Edges 8 us apart leave 128 cycles for each, and entering and leaving an interrupt would spend half of them. So there
 * are no interrupts: every step of sending also polls the two wires, and queues what it finds.
 */
#include <avr/io.h>
#include <stdbool.h>
#include <stdint.h>
#include <util/crc16.h>

#define BAUD 1000000UL
#define TICKS_PER_US 2
#define MILLISECOND (1000U * TICKS_PER_US)

#define INLINE static inline __attribute__((always_inline))

enum { END = 0xC0, ESC = 0xDB, ESC_END = 0xDC, ESC_ESC = 0xDD };
enum { VERSION = 0x10, FLAG_HIGH = 0x01, FLAG_GAP = 0x02 };
enum { EDGE = 0x80, WAIT = 0x81, SOS_FELL = 0x82, SOS_ROSE = 0x83 };

/* A frame ends at either limit, which bounds both the delay and what one damaged byte costs. */
#define FRAME_EVENTS 80
#define FRAME_TICKS (2 * MILLISECOND)

/* Silence is reported after 1, 2, 4 ... ms. The longest wait is half of Timer1's range, so times never alias. */
#define FIRST_WAIT MILLISECOND
#define LONGEST_WAIT (16 * MILLISECOND)
#define LONGEST_WAITS_IN_FRAME 4

/* ---- Capture ---- */

/* The indices wrap by themselves at 256. */
static uint16_t queue_time[256];
static uint8_t queue_kind[256];
static uint8_t head, tail;

/* Set when an edge is missed. Nothing more is queued until what came before it has been sent. */
static bool overrun;

static uint8_t sos_level;

INLINE bool data_is_high(void) { return PINB & _BV(PINB0); }

INLINE bool edge_is_latched(void) { return TIFR1 & _BV(ICF1); }

INLINE void enqueue(uint8_t kind, uint16_t time)
{
    uint8_t next = head + 1;
    if (overrun || next == tail) {
        overrun = true;
    } else {
        queue_time[head] = time;
        queue_kind[head] = kind;
        head = next;
    }
}

INLINE void take_edge(void)
{
    uint8_t control = TCCR1B;
    uint16_t time = ICR1;
    TCCR1B = control ^ _BV(ICES1);
    TIFR1 = _BV(ICF1);

    /* If the pin is back already and that is not latched, it went before the direction was changed. */
    bool is_back = control & _BV(ICES1) ? !data_is_high() : data_is_high();
    if (is_back && !edge_is_latched())
        overrun = true;
    enqueue(EDGE, time);
}

static void take_start_of_scan(void)
{
    uint16_t time = TCNT1;
    if (edge_is_latched())
        return; /* It is the earlier, so it goes first. */
    sos_level ^= _BV(PIND2);
    enqueue(sos_level ? SOS_ROSE : SOS_FELL, time);
}

INLINE void poll(void)
{
    if (edge_is_latched())
        take_edge();
    else if ((PIND & _BV(PIND2)) != sos_level)
        take_start_of_scan();
}

/* Starts or restarts capture. Returns the level that the next edge will leave. */
static bool arm(void)
{
    bool high;
    do {
        high = data_is_high();
        TCCR1B = _BV(ICNC1) | _BV(CS11) | (high ? 0 : _BV(ICES1));
        TIFR1 = _BV(ICF1);
    } while (high != data_is_high());
    overrun = false;
    return high;
}

/* ---- Framing ---- */

static uint16_t crc, sequence, frame_ticks;
static uint8_t frame_events;
static bool level, gap;

INLINE void transmit(uint8_t byte)
{
    do
        poll();
    while (!(UCSR0A & _BV(UDRE0)));
    UDR0 = byte;
    poll();
}

static void put(uint8_t byte)
{
    poll();
    crc = _crc_ccitt_update(crc, byte);
    if (byte == END || byte == ESC) {
        transmit(ESC);
        byte = byte == END ? ESC_END : ESC_ESC;
    }
    transmit(byte);
}

INLINE void put_word(uint16_t word)
{
    put(word);
    put(word >> 8);
}

static void begin_frame(void)
{
    transmit(END);
    crc = 0xFFFF;
    put(VERSION | (level ? FLAG_HIGH : 0) | (gap ? FLAG_GAP : 0));
    put(TICKS_PER_US);
    put_word(sequence++);
    gap = false;
}

static void end_frame(void)
{
    if (frame_events == 0)
        return;
    frame_events = 0;
    frame_ticks = 0;
    put_word(crc);
    transmit(END);
}

INLINE void put_event(uint8_t kind, uint16_t ticks)
{
    if (frame_events++ == 0)
        begin_frame();
    if (kind == EDGE && ticks < EDGE) {
        put(ticks);
    } else {
        put(kind);
        put_word(ticks);
    }
    if (kind == EDGE)
        level = !level;
}

/* ---- Main loop ---- */

/* When the last event that was sent took place, and how much silence after it is worth reporting. */
static uint16_t sent_time, patience = FIRST_WAIT;

static void send_queued(void)
{
    uint8_t kind = queue_kind[tail];
    uint16_t ticks = queue_time[tail++] - sent_time;
    sent_time += ticks;
    patience = FIRST_WAIT;
    frame_ticks += ticks;
    poll();

    put_event(kind, ticks);
    if (kind != EDGE || frame_events >= FRAME_EVENTS || frame_ticks >= FRAME_TICKS)
        end_frame();
}

static void send_silence(void)
{
    uint16_t ticks = TCNT1 - sent_time;
    if (ticks < patience || edge_is_latched())
        return;

    sent_time += ticks;
    put_event(WAIT, ticks);
    if (patience < LONGEST_WAIT) {
        patience *= 2;
        end_frame();
    } else if (frame_events >= LONGEST_WAITS_IN_FRAME) {
        end_frame();
    }
}

static void restart(void)
{
    end_frame();
    gap = true;
    sent_time = TCNT1;
    level = arm();
}

int main(void)
{
    /* Many engines have open-collector outputs, and a wand leaves start-of-scan unwired. */
    PORTB = _BV(PORTB0);
    PORTD = _BV(PORTD2);

    UCSR0A = _BV(U2X0);
    UBRR0 = F_CPU / 8 / BAUD - 1;
    UCSR0B = _BV(TXEN0);

    sos_level = PIND & _BV(PIND2);
    restart();
    for (;;) {
        poll();
        if (head != tail)
            send_queued();
        else if (overrun)
            restart();
        else
            send_silence();
    }
}
