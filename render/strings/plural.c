#include "render/strings/plural.h"

#include <glyphwire/internal/catalog_format.h>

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

uint32_t gw_plural_form(const uint8_t *rule, const uint8_t *end, uint32_t count) {
    uint32_t stack[GWS_STACK_SIZE] = {0};
    size_t depth = 0;
    while (rule != end && *rule != GWS_OP_END) {
        uint8_t operation = *rule++;
        uint8_t operands = gws_operands(operation);
        uint8_t follows = operation == GWS_OP_WORD ? 4 : operation == GWS_OP_BYTE;
        if (operation > GWS_OP_REMAINDER || depth < operands ||
            depth - operands == GWS_STACK_SIZE || (size_t)(end - rule) < follows) {
            return 0;
        }
        depth -= operands;
        uint32_t *top = &stack[depth++];
        if (operands == 0) {
            *top = operation == GWS_OP_COUNT ? count : gws_number(rule, follows);
            rule += follows;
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
