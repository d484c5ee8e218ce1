/* The same programs on the host, whose pictures the boards must match. */
#include "tests/firmware/board.h"

#include <stdio.h>

void board_print(const char *text) {
    (void)fputs(text, stderr);
}

bool board_read(const char *path, uint32_t address, uint8_t *out, size_t size) {
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        return false;
    }
    bool is_read = fseek(file, (long)address, SEEK_SET) == 0 && fread(out, 1, size, file) == size;
    return fclose(file) == 0 && is_read;
}

void board_start_counting(void) {
}

uint32_t board_stop_counting(void) {
    return 0;
}

void board_mark_stack(void) {
}

uint32_t board_stack_used(void) {
    return 0;
}

int main(void) {
    return firmware_main() ? 0 : 1;
}
