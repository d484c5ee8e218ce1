/*
 * Usage: run_on_simavr SKETCH.elf uno|mega HEIGHT CHIP.bin FRAMES OUTPUT
 *
 * Runs a sketch with simavr's SSD1306 on both I2C and SPI, and a font chip on SPI. Writes each
 * frame's pixels to OUTPUT, as bytes. It says how much RAM the stack never touched, and how
 * long the last frame took from its first byte on a bus to its last.
 */
#include "tests/arduino/font_chip.h"
#include "tests/arduino/wiring.h"
#include "tests/outside/simavr_gaps.h"

#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_twi.h>
#include <sim_elf.h>

#include <stdlib.h>
#include <string.h>

#define HERTZ 16000000U
#define CYCLES_PER_MS ((avr_cycle_count_t)HERTZ / 1000U)
#define FRAME_LIMIT_MS 8000U
#define UNTOUCHED 0xA7

typedef struct board {
    const char *name, *mcu;
    ssd1306_pin_t pins[PIN_COUNT];
} board;

static const board boards[] = {
    {"uno", "atmega328p", {[PIN_CHIP_SELECT] = {'D', 7}, {'B', 0}, {'B', 1}, {'B', 2}}},
    {"mega", "atmega2560", {[PIN_CHIP_SELECT] = {'H', 4}, {'H', 5}, {'H', 6}, {'B', 4}}}};

static avr_t *avr;
static ssd1306_t part;
static font_chip chip;
static bool chip_is_selected;
static avr_cycle_count_t first_byte, last_byte; /* Of this frame, or 0. */

static avr_irq_t *io(uint32_t control, int index) {
    return avr_io_getirq(avr, control, index);
}

static void note_traffic(void) {
    first_byte = first_byte != 0 ? first_byte : avr->cycle;
    last_byte = avr->cycle;
}

static uint8_t for_model(uint8_t byte) {
    note_traffic();
    return model_lacks(&part, part.di_pin == SSD1306_VIRT_DATA, byte) ? SSD1306_VIRT_NOP : byte;
}

static void on_i2c(avr_irq_t *irq, uint32_t value, void *unused) {
    avr_twi_msg_irq_t message = {.u.v = value};
    if ((message.u.twi.msg & TWI_COND_WRITE) != 0 && part.twi_index != 0) {
        message.u.twi.data = for_model(message.u.twi.data);
    }
    avr_raise_irq(part.irq + IRQ_SSD1306_TWI_OUT, message.u.v);
}

static void on_spi(avr_irq_t *irq, uint32_t value, void *unused) {
    if (part.cs_pin == 0) {
        avr_raise_irq(part.irq + IRQ_SSD1306_SPI_BYTE_IN, for_model((uint8_t)value));
    }
    uint8_t answer = chip_is_selected ? font_chip_exchange(&chip, (uint8_t)value) : 0xFF;
    avr_raise_irq(io(AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_INPUT), answer);
}

static void on_chip_select(avr_irq_t *irq, uint32_t value, void *unused) {
    chip_is_selected = value == 0;
    chip.count = 0;
}

static avr_irq_t *pin(const board *wiring, int number) {
    return io(AVR_IOCTL_IOPORT_GETIRQ(wiring->pins[number].port), wiring->pins[number].pin);
}

static void wire_up(const board *wiring) {
    ssd1306_init(avr, &part, 128, 64);
    memset(part.vram, 0xA5, sizeof part.vram);
    avr_irq_register_notify(io(AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT), on_i2c, NULL);
    avr_connect_irq(part.irq + IRQ_SSD1306_TWI_IN, io(AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT));
    avr_irq_register_notify(io(AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT), on_spi, NULL);
    avr_irq_register_notify(pin(wiring, PIN_CHIP_SELECT), on_chip_select, NULL);
    avr_connect_irq(pin(wiring, PIN_SELECT), part.irq + IRQ_SSD1306_ENABLE);
    avr_connect_irq(pin(wiring, PIN_DC), part.irq + IRQ_SSD1306_DATA_INSTRUCTION);
    avr_connect_irq(pin(wiring, PIN_RESET), part.irq + IRQ_SSD1306_RESET);
}

static bool run_a_frame(void) {
    avr_cycle_count_t limit = avr->cycle + FRAME_LIMIT_MS * CYCLES_PER_MS;
    first_byte = 0;
    while (first_byte == 0 || avr->cycle - last_byte < FRAME_GAP_MS * CYCLES_PER_MS) {
        int state = avr_run(avr);
        if (state == cpu_Done || state == cpu_Crashed || avr->cycle > limit) {
            return false;
        }
    }
    return ssd1306_get_flag(&part, SSD1306_FLAG_DISPLAY_ON) != 0;
}

static void write_frame(FILE *out, long height) {
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < SSD1306_VIRT_COLUMNS; x++) {
            (void)fputc(255 * (part.vram[y / 8][x] >> y % 8 & 1), out);
        }
    }
}

static unsigned untouched_ram(const elf_firmware_t *firmware) {
    unsigned first = avr->ioend + 1U + firmware->datasize + firmware->bsssize;
    unsigned end = first;
    while (end <= avr->ramend && avr->data[end] == UNTOUCHED) {
        end++;
    }
    return end - first;
}

static void keep_quiet(avr_t *unused, const int level, const char *format, va_list arguments) {
    if (level <= LOG_ERROR) {
        (void)vfprintf(stderr, format, arguments);
    }
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    FILE *out = NULL;
    avr_global_logger_set(keep_quiet);
    if (argc != 7 || elf_read_firmware(argv[1], &firmware) != 0 ||
        !font_chip_load(&chip, argv[4]) || (out = fopen(argv[6], "wb")) == NULL) {
        (void)fputs("give a sketch, uno or mega, a height, an image, a count and a file\n", stderr);
        return EXIT_FAILURE;
    }
    const board *wiring = &boards[strcmp(argv[2], boards[0].name) != 0];
    avr = avr_make_mcu_by_name(wiring->mcu);
    avr_init(avr);
    firmware.frequency = HERTZ;
    avr_load_firmware(avr, &firmware);
    memset(avr->data + avr->ioend + 1, UNTOUCHED, (size_t)(avr->ramend - avr->ioend));
    wire_up(wiring);
    for (long frames = strtol(argv[5], NULL, 10); frames > 0; frames--) {
        if (!run_a_frame()) {
            (void)fputs("the sketch crashed, hung or left the glass dark\n", stderr);
            (void)fclose(out);
            return EXIT_FAILURE;
        }
        write_frame(out, strtol(argv[3], NULL, 10));
    }
    (void)printf("free %u\nframe %u\n", untouched_ram(&firmware),
                 (unsigned)((last_byte - first_byte) / CYCLES_PER_MS));
    return fclose(out) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
