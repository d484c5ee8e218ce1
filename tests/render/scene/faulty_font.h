/* A font in front of another, whose calls of one kind can be made to fail or to be busy. */
#ifndef TESTS_RENDER_SCENE_FAULTY_FONT_H
#define TESTS_RENDER_SCENE_FAULTY_FONT_H

#include "tests/support/test.h"

typedef enum font_call { CALL_FIND, CALL_KERN, CALL_SHAPE, CALL_PIXELS, CALL_COUNT } font_call;

#define FAULT_LASTS (-1)

/* Fonts may share one. All zero is none. */
typedef struct font_fault {
    font_call call;
    gw_status status;
    int spared; /* This many calls of that kind pass first, */
    int count;  /* and then this many return `status`, or all if it is FAULT_LASTS. */
} font_fault;

typedef struct font_faults {
    font_fault next;
    unsigned seen; /* Bit n is set once a call gives gw_status n, also from the font behind. */
    int strikes[CALL_COUNT];
} font_faults;

typedef struct faulty_font {
    gw_font font;
    gw_font_type type;
    gw_font *inner;
    font_faults *faults;
} faulty_font;

gw_font *faulty_font_init(faulty_font *self, gw_font *inner, font_faults *faults);

#endif
