#include "render/strings/plural.h"

/* Both sides of ?:, && and || have been worked out already, so dividing by zero must be safe. */
static uint32_t combine(uint8_t operation, uint32_t a, uint32_t b) {
    switch (operation) {
    case GWS_OP_OR:
        return a != 0U || b != 0U;
    case GWS_OP_AND:
        return a != 0U && b != 0U;
    case GWS_OP_EQUAL:
        return a == b;
    case GWS_OP_UNEQUAL:
        return a != b;
    case GWS_OP_LESS:
        return a < b;
    case GWS_OP_AT_MOST:
        return a <= b;
    case GWS_OP_GREATER:
        return a > b;
    case GWS_OP_AT_LEAST:
        return a >= b;
    case GWS_OP_ADD:
        return a + b;
    case GWS_OP_SUBTRACT:
        return a - b;
    case GWS_OP_MULTIPLY:
        return a * b;
    case GWS_OP_DIVIDE:
        return b != 0U ? a / b : 0U;
    default:
        return b != 0U ? a % b : 0U;
    }
}

static uint32_t take_number(gw_cursor *cursor, uint8_t size) {
    uint32_t number = 0;
    for (unsigned shift = 0; shift < 8U * size; shift += 8U) {
        number |= (uint32_t)gw_cursor_next(cursor) << shift;
    }
    return number;
}

static uint32_t plural_form(gw_cursor *cursor, uint16_t language, uint32_t count) {
    uint32_t stack[GWS_STACK_SIZE] = {0};
    size_t depth = 0;
    gw_cursor_seek(cursor, gw_cursor_row(cursor, language, GWS_ROW_RULE));
    for (uint8_t operation; (operation = gw_cursor_next(cursor)) != GWS_OP_END;) {
        uint8_t operands = gws_operands(operation);
        if (operation > GWS_OP_REMAINDER || depth < operands ||
            depth - operands == GWS_STACK_SIZE) {
            return 0;
        }
        depth -= operands;
        uint32_t *top = &stack[depth++];
        if (operands == 0) {
            *top = operation == GWS_OP_COUNT
                       ? count
                       : take_number(cursor, operation == GWS_OP_WORD ? 4 : 1);
        } else if (operation == GWS_OP_NOT) {
            *top = *top == 0U;
        } else if (operation == GWS_OP_SELECT) {
            *top = top[0] != 0U ? top[1] : top[2];
        } else {
            *top = combine(operation, top[0], top[1]);
        }
    }
    return stack[0];
}

const gw_plural_reader gw_catalog_plurals = {plural_form};
