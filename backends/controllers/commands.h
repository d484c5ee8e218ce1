/* Short ways for a protocol to write a command. */
#ifndef GW_BACKENDS_CONTROLLERS_COMMANDS_H
#define GW_BACKENDS_CONTROLLERS_COMMANDS_H

#include <glyphwire/protocol.h>

static inline void gw_command(gw_script *script, uint8_t opcode) {
    gw_script_command(script, opcode, NULL, 0);
}

static inline void gw_command_with(gw_script *script, uint8_t opcode, unsigned argument) {
    gw_script_command(script, opcode, (const uint8_t[]){(uint8_t)argument}, 1);
}

static inline void gw_command_with_two(gw_script *script, uint8_t opcode, int first, int second) {
    gw_script_command(script, opcode, (const uint8_t[]){(uint8_t)first, (uint8_t)second}, 2);
}

static inline void gw_command_tuning(gw_script *script) {
    gw_script_commands(script, script->panel->tuning, script->panel->tuning_size);
}

#endif
