# make                            needs gcc-avr and avr-libc
# make flash PORT=/dev/ttyACM0    needs avrdude; add UPLOAD_BAUD=57600 for a Nano with the old bootloader
OUT ?= target
PORT ?= /dev/ttyACM0
UPLOAD_BAUD ?= 115200

$(OUT)/timestamper.hex: $(OUT)/timestamper.elf
	avr-objcopy -O ihex -j .text -j .data $< $@

$(OUT)/timestamper.elf: timestamper.c
	mkdir -p $(OUT)
	avr-gcc -std=gnu11 -mmcu=atmega328p -DF_CPU=16000000UL -O2 -Wall -Wextra -Werror -o $@ $<

.PHONY: flash
flash: $(OUT)/timestamper.hex
	avrdude -p atmega328p -c arduino -P $(PORT) -b $(UPLOAD_BAUD) -U flash:w:$<:i
