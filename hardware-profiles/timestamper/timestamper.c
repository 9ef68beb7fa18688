/*
 * Times a scan engine's edges on an ATmega328P at 16 MHz (Arduino Uno or Nano) and sends them over the binary link,
 * which docs/engine-links.md describes.
 *
 * Data goes to D8 (ICP1), where Timer1 latches each edge in hardware. Start-of-scan goes to D2 (INT0). Two interrupts
 * queue the times, and the main loop feeds the UART from the queue.
 */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdbool.h>
#include <stdint.h>
#include <util/crc16.h>

#define BAUD 1000000UL
#define TICKS_PER_US 2
#define MILLISECOND (1000U * TICKS_PER_US)

/* An edge every 8 us leaves 128 cycles for each, and a call in an interrupt would spend a third of them. */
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
static volatile uint16_t queue_time[256];
static volatile uint8_t queue_kind[256];
static volatile uint8_t head, tail;

/* Set when an edge is missed. Capture then stays off until the queue has drained. */
static volatile bool overrun;

INLINE bool data_is_high(void) { return PINB & _BV(PINB0); }

INLINE void give_up(void)
{
    TIMSK1 = 0;
    EIMSK = 0;
    overrun = true;
}

INLINE void enqueue(uint8_t kind, uint16_t time)
{
    uint8_t at = head;
    queue_time[at] = time;
    queue_kind[at] = kind;
    if (++at == tail)
        give_up();
    else
        head = at;
}

ISR(TIMER1_CAPT_vect)
{
    uint16_t time = ICR1;
    uint8_t control = TCCR1B;
    TCCR1B = control ^ _BV(ICES1);
    TIFR1 = _BV(ICF1); /* The data sheet asks for this after a change of direction. */

    /* If the pin is back already and that was not latched, it went before the direction changed. */
    bool rose = control & _BV(ICES1);
    if (data_is_high() != rose && !(TIFR1 & _BV(ICF1)))
        give_up();
    else
        enqueue(EDGE, time);
}

ISR(INT0_vect) { enqueue(PIND & _BV(PIND2) ? SOS_ROSE : SOS_FELL, TCNT1); }

/* Starts or restarts capture, with interrupts off. Returns the level that the next edge will leave. */
static bool arm(void)
{
    bool high;
    do {
        high = data_is_high();
        TCCR1B = _BV(ICNC1) | _BV(CS11) | (high ? 0 : _BV(ICES1));
        TIFR1 = _BV(ICF1);
    } while (high != data_is_high());
    overrun = false;
    TIMSK1 = _BV(ICIE1);
    EIMSK = _BV(INT0);
    return high;
}

/* ---- Framing ---- */

static uint16_t crc, sequence, frame_ticks;
static uint8_t frame_events;
static bool level, gap;

INLINE void transmit(uint8_t byte)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}

INLINE void put(uint8_t byte)
{
    crc = _crc_ccitt_update(crc, byte);
    if (byte == END || byte == ESC) {
        transmit(ESC);
        byte = byte == END ? ESC_END : ESC_ESC;
    }
    transmit(byte);
}

static void put_word(uint16_t word)
{
    put(word);
    put(word >> 8);
}

static void begin_frame(void)
{
    crc = 0xFFFF;
    transmit(END);
    put(VERSION | (level ? FLAG_HIGH : 0) | (gap ? FLAG_GAP : 0));
    put(TICKS_PER_US);
    put_word(sequence++);
    gap = false;
}

static void end_frame(void)
{
    if (frame_events == 0)
        return;
    put_word(crc);
    transmit(END);
    frame_events = 0;
    frame_ticks = 0;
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
    uint8_t at = tail;
    uint8_t kind = queue_kind[at];
    uint16_t ticks = queue_time[at] - sent_time;
    tail = at + 1;

    /* An edge can be latched just before a start-of-scan and yet be queued after it. */
    if (ticks > UINT16_MAX - MILLISECOND)
        ticks = 0;
    sent_time += ticks;
    patience = FIRST_WAIT;

    put_event(kind, ticks);
    frame_ticks += ticks;
    if (kind != EDGE || frame_events >= FRAME_EVENTS || frame_ticks >= FRAME_TICKS)
        end_frame();
}

static void send_silence(void)
{
    cli();
    uint16_t ticks = TCNT1 - sent_time;
    bool silent = head == tail && !overrun && !(TIFR1 & _BV(ICF1));
    sei();
    if (!silent || ticks < patience)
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
    cli();
    level = arm();
    sent_time = TCNT1;
    sei();
    gap = true;
}

int main(void)
{
    EICRA = _BV(ISC00);

    /* Many engines have open-collector outputs, and a wand leaves start-of-scan unwired. */
    PORTB = _BV(PORTB0);
    PORTD = _BV(PORTD2);

    UCSR0A = _BV(U2X0);
    UBRR0 = F_CPU / 8 / BAUD - 1;
    UCSR0B = _BV(TXEN0);

    restart();
    for (;;) {
        bool stopped = overrun; /* Read first: once it is set, nothing more is queued. */
        if (head != tail)
            send_queued();
        else if (stopped)
            restart();
        else
            send_silence();
    }
}
