/*
 * A QEMU board whose processor never runs. The test reads and writes its registers through the
 * qtest protocol, on pipes. Files go into the current folder.
 */
#ifndef TESTS_OUTSIDE_QEMU_H
#define TESTS_OUTSIDE_QEMU_H

#include <stdint.h>

/* `drive` is the argument of -drive, or NULL. One board runs at a time. */
void qemu_start(const char *machine, const char *drive);
int qemu_stop(void **state);

/* `width` is 'b' for a byte or 'l' for a word. */
void qemu_write(char width, uint32_t address, uint32_t value);
uint32_t qemu_read(char width, uint32_t address);

/* Returns once the PPM file is written. */
void qemu_save_screen(const char *path);

#endif
