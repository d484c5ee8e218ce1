/*
 * Tells which record holds which Arabic joining form. Shapes alone cannot: in a few pixels, ب ت ث
 * and their Persian and Urdu kin are too alike. But however a table is arranged, the records of one
 * form come in the order of their letters, mostly at regular steps, and that decides.
 */
#ifndef GW_TOOLS_CLI_ROM_FORMS_H
#define GW_TOOLS_CLI_ROM_FORMS_H

#include "tools/cli/rom/shape.h"

#define ROM_FIRST_FORM 0xFB50U
#define ROM_LAST_FORM 0xFEFCU
#define ROM_FORM_COUNT (ROM_LAST_FORM - ROM_FIRST_FORM + 1U)
#define ROM_FIRST_LETTER 0x600U
#define ROM_LETTER_COUNT 0x100U
#define ROM_FORM_RECORDS_MAX 2048U

typedef struct rom_form_clues {
    rom_shape shapes[ROM_FORM_COUNT];   /* The usual ones. */
    rom_cell letters[ROM_LETTER_COUNT]; /* The chip's own, standing alone. Blank if unknown. */
} rom_form_clues;

typedef struct rom_form_order {
    int16_t records[ROM_FORM_COUNT]; /* Or -1 where the form is absent or in doubt. */
    int basic, basic_wanted;         /* How many forms of the Arabic language's letters. */
    int count;                       /* Of all the forms that have a record. */
    float likeness;                  /* Their mean. */
} rom_form_order;

/* Returns false if memory ran out. */
bool rom_order_forms(rom_form_order *order, const rom_form_clues *clues, const rom_cell *records,
                     size_t count);

#endif
