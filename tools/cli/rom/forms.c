/*
 * For each form, and each way of spacing the letters, dynamic programming finds the best rising
 * path of letters through the records. A letter is believed only if every path that gives it
 * another record is clearly worse, and no exchange with its neighbour is better.
 */
#include "tools/cli/rom/forms.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unictype.h>
#include <uninorm.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define LETTERS_MAX 128
#define LAM 0x644U
#define ALEF_MAKSURA 0x649U
#define FIRST_OTHER_FORM 0xFB52U /* Alef wasla, before it, is too like the other alefs to tell. */
#define NEAR 6                   /* Records. */

/* All in units of one glyph's likeness. */
#define JOIN_WEIGHT 0.15F /* Won or lost on each side. */
#define DOT_WEIGHT 0.3F
#define ODD_STEP_COST 0.8F
#define CLEAR_MARGIN 0.5F
#define MEAN_NEEDED 0.5F
#define IMPOSSIBLE (-1e9F)

/* In Unicode's order. Bit 0 joins on the right, and bit 1 on the left. */
typedef enum form { ISOLATED, FINAL, INITIAL, MEDIAL, FORMS } form;

typedef struct letter {
    uint16_t code;         /* For a lam-alef, its alef. */
    uint16_t forms[FORMS]; /* 0 where Unicode has no character. */
    bool is_dual;          /* It joins on both sides. */
} letter;

typedef struct sequence {
    letter letters[LETTERS_MAX];
    size_t count;
} sequence;

/* Pixels that do not touch the body of a letter. */
typedef struct dots {
    int above, below;
} dots;

typedef struct record {
    rom_shape shape;
    dots dots;
    form joins;
    bool is_taken;
} record;

/* Records to a letter that joins both ways or one, and how much later the former's final is. */
typedef struct spacing {
    int dual, single, lag;
} spacing;

/* One form of the letters that have it. */
typedef struct path {
    const letter *letters[LETTERS_MAX];
    int records[LETTERS_MAX];
    bool is_clear[LETTERS_MAX];
    size_t length;
    float score;
} path;

typedef struct solver {
    const rom_form_clues *clues;
    int count;
    record records[ROM_FORM_RECORDS_MAX];
    /* By letter of the path and record: its own fit, and the best with those before and after. */
    float fits[LETTERS_MAX][ROM_FORM_RECORDS_MAX];
    float before[LETTERS_MAX][ROM_FORM_RECORDS_MAX];
    float after[LETTERS_MAX][ROM_FORM_RECORDS_MAX];
} solver;

/* Takes the piece of ink that has the cell's first pixel out of it, and returns its size. */
static int take_piece(rom_cell *cell, rom_cell *piece) {
    int top = rom_cell_ink(cell).top;
    *piece = (rom_cell){0};
    piece->rows[top] = cell->rows[top] & (0U - cell->rows[top]);
    for (bool grew = true; grew;) {
        grew = false;
        for (int y = top; y < GW_CHIP_CELL_MAX; y++) {
            uint32_t near = piece->rows[y] | (y > 0 ? piece->rows[y - 1] : 0U) |
                            (y + 1 < GW_CHIP_CELL_MAX ? piece->rows[y + 1] : 0U);
            uint32_t row = (near | near << 1 | near >> 1) & cell->rows[y];
            grew |= row != piece->rows[y];
            piece->rows[y] = row;
        }
    }
    int size = 0;
    for (int y = top; y < GW_CHIP_CELL_MAX; y++) {
        cell->rows[y] &= ~piece->rows[y];
        size += __builtin_popcount(piece->rows[y]);
    }
    return size;
}

static dots dots_of(const rom_cell *cell) {
    rom_cell rest = *cell;
    rom_cell body = {0};
    for (int largest = 0; rom_cell_ink(&rest).bottom > 0;) {
        rom_cell piece;
        int size = take_piece(&rest, &piece);
        body = size > largest ? piece : body;
        largest = size > largest ? size : largest;
    }
    gw_edges ink = rom_cell_ink(&body);
    dots found = {0};
    for (int y = 0; y < GW_CHIP_CELL_MAX; y++) {
        *(2 * y < ink.top + ink.bottom ? &found.above : &found.below) +=
            __builtin_popcount(cell->rows[y] & ~body.rows[y]);
    }
    return found;
}

/* From 0 for the same dots to 1. */
static float dot_difference(dots one, dots other) {
    return (float)(abs(one.above - other.above) + abs(one.below - other.below)) /
           (float)(one.above + other.above + one.below + other.below + 1);
}

static form joins_on_row(const rom_cell *cell, int y) {
    bool is_sane = cell->advance > 0U && cell->advance <= GW_CHIP_CELL_MAX;
    return is_sane
               ? (form)((cell->rows[y] >> (cell->advance - 1U) & 1U) | (cell->rows[y] & 1U) << 1)
               : ISOLATED;
}

/* Letters join on the row where the most records have ink at both edges. */
static void study_records(solver *s, const rom_cell *cells) {
    int counts[GW_CHIP_CELL_MAX] = {0};
    int row = 0;
    for (int y = 0; y < GW_CHIP_CELL_MAX; y++) {
        for (int i = 0; i < s->count; i++) {
            counts[y] += joins_on_row(&cells[i], y) == MEDIAL;
        }
        row = counts[y] > counts[row] ? y : row;
    }
    for (int i = 0; i < s->count; i++) {
        s->records[i] = (record){rom_shape_of(&cells[i]), dots_of(&cells[i]),
                                 joins_on_row(&cells[i], row), false};
    }
}

/* The letter, or the alef of the lam-alef, that a presentation form is of; or 0. */
static uint16_t letter_of(uint32_t code, bool is_ligature, form *which) {
    ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
    int tag = 0;
    int count = uc_decomposition(code, &tag, parts);
    *which = tag == UC_DECOMP_FINAL     ? FINAL
             : tag == UC_DECOMP_INITIAL ? INITIAL
             : tag == UC_DECOMP_MEDIAL  ? MEDIAL
                                        : ISOLATED;
    bool fits = is_ligature ? count == 2 && parts[0] == LAM : count == 1;
    return fits && parts[count - 1] - ROM_FIRST_LETTER < ROM_LETTER_COUNT
               ? (uint16_t)parts[count - 1]
               : 0U;
}

static letter *add_letter(sequence *list, uint16_t code) {
    for (size_t i = 0; i < list->count; i++) {
        if (list->letters[i].code == code) {
            return &list->letters[i];
        }
    }
    list->letters[list->count] = (letter){.code = code};
    return &list->letters[list->count++];
}

/* Adds the forms from `first` to `last`, and those of their letters that the list lacks. */
static void add_forms(sequence *list, uint32_t first, uint32_t last, bool are_ligatures) {
    for (uint32_t code = first; code <= last; code++) {
        form which;
        uint16_t base = letter_of(code, are_ligatures, &which);
        /* Two forms of the Arabic alef maksura stand among the others' letters. */
        if (base != 0U && (code >= 0xFE70U || base > 0x670U)) {
            letter *each = add_letter(list, base);
            each->forms[which] = (uint16_t)code;
            each->is_dual |= which == INITIAL;
        }
    }
}

static int by_code(const void *first, const void *second) {
    return ((const letter *)first)->code - ((const letter *)second)->code;
}

static void measure_fits(solver *s, path *p, const sequence *list, form which) {
    p->length = 0;
    for (const letter *each = list->letters; each < list->letters + list->count; each++) {
        if (each->forms[which] == 0U) {
            continue;
        }
        const rom_shape *usual = &s->clues->shapes[each->forms[which] - ROM_FIRST_FORM];
        const rom_cell *alone = &s->clues->letters[each->code - ROM_FIRST_LETTER];
        float dot_weight = rom_cell_ink(alone).bottom > 0 ? DOT_WEIGHT : 0;
        dots own = dots_of(alone);
        for (int i = 0; i < s->count; i++) {
            const record *r = &s->records[i];
            float joins = JOIN_WEIGHT * (float)(2 - 2 * __builtin_popcount(r->joins ^ which));
            float fit =
                rom_likeness(&r->shape, usual) + joins - dot_weight * dot_difference(r->dots, own);
            s->fits[p->length][i] = r->is_taken ? -1 : r->shape.height > 0 ? fit : 0;
        }
        p->letters[p->length++] = each;
    }
}

/* The regular distance from a letter's record to that of the path's next. */
static int step_after(const path *p, size_t i, spacing layout) {
    int step = layout.lag * (p->letters[i + 1U]->is_dual - p->letters[i]->is_dual);
    for (const letter *each = p->letters[i]; each < p->letters[i + 1U]; each++) {
        step += each->is_dual ? layout.dual : layout.single;
    }
    return step;
}

/* Fills `sums` with the best score of the letters on one side of each. `way` is 1 or -1. */
static void sweep(solver *s, const path *p, spacing layout, int way,
                  float (*sums)[ROM_FORM_RECORDS_MAX]) {
    int last = (int)p->length - 1;
    memset(sums[way > 0 ? 0 : last], 0, sizeof sums[0]);
    for (int i = way > 0 ? 1 : last - 1; i >= 0 && i <= last; i += way) {
        int from = i - way;
        int step = step_after(p, (size_t)(way > 0 ? from : i), layout);
        float anywhere = IMPOSSIBLE;
        for (int at = way > 0 ? 0 : s->count - 1; at >= 0 && at < s->count; at += way) {
            int regular = at - way * step;
            bool exists = step > 0 && regular >= 0 && regular < s->count;
            sums[i][at] = fmaxf(anywhere - ODD_STEP_COST,
                                exists ? sums[from][regular] + s->fits[from][regular] : IMPOSSIBLE);
            anywhere = fmaxf(anywhere, sums[from][at] + s->fits[from][at]);
        }
    }
}

static float best_score(solver *s, const path *p, spacing layout) {
    float best = IMPOSSIBLE;
    sweep(s, p, layout, 1, s->before);
    for (int at = 0; at < s->count; at++) {
        best = fmaxf(best, s->before[p->length - 1U][at] + s->fits[p->length - 1U][at]);
    }
    return best;
}

/* Whether a record nearby, which the path does not use, suits the letter clearly better. */
static bool has_rival(const solver *s, const path *p, size_t i) {
    int own = p->records[i];
    for (int at = own > NEAR ? own - NEAR : 0; at <= own + NEAR && at < s->count; at++) {
        bool is_used = false;
        for (size_t j = 0; j < p->length; j++) {
            is_used |= p->records[j] == at;
        }
        if (!is_used && s->fits[i][at] > s->fits[i][own] + CLEAR_MARGIN) {
            return true;
        }
    }
    return false;
}

static void trace(solver *s, path *p, spacing layout) {
    sweep(s, p, layout, 1, s->before);
    sweep(s, p, layout, -1, s->after);
    for (size_t i = 0; i < p->length; i++) {
        float best = IMPOSSIBLE;
        float second = IMPOSSIBLE;
        p->records[i] = 0;
        for (int at = 0; at < s->count; at++) {
            float total = s->before[i][at] + s->fits[i][at] + s->after[i][at];
            second = fmaxf(second, fminf(best, total));
            p->records[i] = total > best ? at : p->records[i];
            best = fmaxf(best, total);
        }
        p->is_clear[i] =
            best - second >= CLEAR_MARGIN && s->records[p->records[i]].shape.height > 0;
    }
    for (size_t i = 0; i < p->length; i++) {
        p->is_clear[i] = p->is_clear[i] && !has_rival(s, p, i);
        if (i > 0U &&
            s->fits[i][p->records[i - 1U]] + s->fits[i - 1U][p->records[i]] >
                s->fits[i][p->records[i]] + s->fits[i - 1U][p->records[i - 1U]] + CLEAR_MARGIN) {
            p->is_clear[i] = p->is_clear[i - 1U] = false;
        }
    }
}

static path find_path(solver *s, const sequence *list, form which) {
    /* With and without isolated forms, packed or padded; and a whole run for each form. */
    static const spacing layouts[] = {{4, 2, 0}, {4, 4, 0}, {3, 1, 0},
                                      {3, 3, 0}, {1, 1, 0}, {1, 0, 0}};
    path p = {0};
    spacing chosen = layouts[0];
    measure_fits(s, &p, list, which);
    for (size_t i = 0; i < COUNT(layouts) && p.length > 0U; i++) {
        spacing layout = layouts[i];
        for (layout.lag = -layout.single; layout.lag < layout.dual; layout.lag++) {
            float score =
                which == FINAL || layout.lag == 0 ? best_score(s, &p, layout) : IMPOSSIBLE;
            chosen = score > p.score ? layout : chosen;
            p.score = fmaxf(score, p.score);
        }
    }
    if (p.length > 0U) {
        trace(s, &p, chosen);
    }
    return p;
}

static void accept(solver *s, rom_form_order *order, const path *p, form which) {
    for (size_t i = 0; i < p->length; i++) {
        size_t code = p->letters[i]->forms[which] - ROM_FIRST_FORM;
        record *r = &s->records[p->records[i]];
        if (p->is_clear[i] && !r->is_taken) {
            order->records[code] = (int16_t)p->records[i];
            order->likeness += rom_likeness(&r->shape, &s->clues->shapes[code]);
            order->count++;
            r->is_taken = true;
        }
    }
}

/* Learns the forms from `first` on, by the best-suited list. Returns how many it sought. */
static int learn(solver *s, rom_form_order *order, const sequence *lists, size_t count,
                 form first) {
    const sequence *chosen = lists;
    float best = IMPOSSIBLE;
    for (const sequence *list = lists; list < lists + count; list++) {
        float total = 0;
        for (form which = first; which < FORMS; which++) {
            total += find_path(s, list, which).score;
        }
        chosen = total > best ? list : chosen;
        best = fmaxf(best, total);
    }
    size_t sought = 0;
    for (form which = first; which < FORMS; which++) {
        path p = find_path(s, chosen, which);
        if (p.score >= MEAN_NEEDED * (float)p.length) {
            accept(s, order, &p, which);
        }
        sought += p.length;
    }
    return (int)sought;
}

/* The letters of other languages: in the order of their forms, or of their codes, or among all. */
static void learn_other_letters(solver *s, rom_form_order *order) {
    sequence lists[3] = {0};
    add_forms(&lists[0], FIRST_OTHER_FORM, 0xFBFF, false);
    lists[1] = lists[0];
    qsort(lists[1].letters, lists[1].count, sizeof(letter), by_code);
    for (uint16_t code = 0x671; code <= 0x6D3; code++) {
        if (uc_joining_type(code) != UC_JOINING_TYPE_U) {
            add_letter(&lists[2], code)->is_dual = uc_joining_type(code) == UC_JOINING_TYPE_D;
        }
    }
    add_forms(&lists[2], FIRST_OTHER_FORM, 0xFBFF, false);
    (void)learn(s, order, lists, COUNT(lists), FINAL);
}

bool rom_order_forms(rom_form_order *order, const rom_form_clues *clues, const rom_cell *records,
                     size_t count) {
    solver *s = malloc(sizeof *s);
    if (s == NULL) {
        return false;
    }
    s->clues = clues;
    s->count = (int)count;
    study_records(s, records);
    *order = (rom_form_order){0};
    memset(order->records, 0xFF, sizeof order->records);
    /* Alef maksura joins on both sides only in some languages, so a table may go either way. */
    sequence basic[2] = {0};
    add_forms(&basic[0], 0xFE81, 0xFEF4, false);
    basic[1] = basic[0];
    add_letter(&basic[1], ALEF_MAKSURA)->is_dual = true;
    order->basic_wanted = learn(s, order, basic, COUNT(basic), FINAL);
    order->basic = order->count;
    if (order->basic > 0) {
        sequence lam_alefs = {0};
        add_forms(&lam_alefs, 0xFEF5, ROM_LAST_FORM, true);
        learn_other_letters(s, order);
        (void)learn(s, order, &lam_alefs, 1, ISOLATED);
        order->likeness /= (float)order->count;
    }
    free(s);
    return true;
}
