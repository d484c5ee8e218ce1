#include "tests/firmware/board.h"

void report(const char *name, const char *field, uint32_t value, bool tenths) {
    char digits[16];
    char *at = &digits[sizeof digits - 1];
    *at = '\0';
    *--at = '\n';
    if (tenths) {
        *--at = (char)('0' + value % 10);
        *--at = '.';
        value /= 10;
    }
    do {
        *--at = (char)('0' + value % 10);
        value /= 10;
    } while (value != 0);
    *--at = '\t';
    board_print(name);
    board_print(".");
    board_print(field);
    board_print(at);
}
