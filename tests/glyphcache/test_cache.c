#include "tests/support/test.h"

typedef struct key {
    uint32_t owner, id;
    size_t size;
} key;

static gw_glyph glyph_of(key k) {
    return (gw_glyph){.id = k.id,
                      .left = (int16_t)k.owner,
                      .top = (int16_t)-k.size,
                      .advance = (int16_t)k.id,
                      .width = (uint8_t)(k.id * 3),
                      .height = (uint8_t)(k.id * 5),
                      .flags = (uint8_t)(k.id * 7)};
}

static uint8_t pixel_of(key k, size_t i) {
    return (uint8_t)(k.id * 31 + k.owner * 17 + i);
}

static void add(gw_cache *cache, key k) {
    gw_glyph glyph = glyph_of(k);
    uint8_t *pixels = gw_cache_add(cache, k.owner, &glyph, k.size);
    assert_non_null(pixels);
    for (size_t i = 0; i < k.size; i++) {
        pixels[i] = pixel_of(k, i);
    }
}

/* Also checks all that a hit returns. */
static bool holds(gw_cache *cache, key k) {
    gw_glyph got;
    gw_glyph want = glyph_of(k);
    const uint8_t *pixels = gw_cache_find(cache, k.owner, k.id, &got);
    if (pixels == NULL) {
        return false;
    }
    assert_true(got.id == want.id && got.left == want.left && got.top == want.top &&
                got.advance == want.advance && got.width == want.width &&
                got.height == want.height && got.flags == want.flags);
    for (size_t i = 0; i < k.size; i++) {
        assert_int_equal(pixels[i], pixel_of(k, i));
    }
    return true;
}

static void memory_macro_is_exact(void **state) {
    static const size_t sizes[] = {0, 1, 8, 28, 32, 33, 60, 500, 5000};
    assert_int_equal(GW_CACHE_MEMORY(1, 32), 64);
    for (size_t trial = 0; trial < COUNT(sizes) * 4 * 40; trial++) {
        size_t size = sizes[trial % COUNT(sizes)];
        size_t offset = trial / COUNT(sizes) % 4;
        uint32_t count = (uint32_t)(trial / COUNT(sizes) / 4 + 1);
        uint8_t *memory = malloc(offset + GW_CACHE_MEMORY(count, size));
        gw_cache cache;
        assert_ok(gw_cache_init(&cache, memory + offset, GW_CACHE_MEMORY(count, size)));
        for (uint32_t id = 0; id <= count; id++) {
            add(&cache, (key){1, id, size});
        }
        for (uint32_t id = 0; id <= count; id++) {
            assert_int_equal(holds(&cache, (key){1, id, size}), id > 0);
        }
        assert_int_equal(cache.hits, count);
        assert_int_equal(cache.misses, 1);
        free(memory);
    }
}

static void too_little_memory_is_refused(void **state) {
    uint8_t memory[64];
    gw_cache cache;
    gw_glyph glyph = {0};
    assert_status(gw_cache_init(&cache, NULL, 64), GW_ERR_MEMORY);
    assert_status(gw_cache_init(&cache, memory, GW_CACHE_MEMORY(1, 0) - 1), GW_ERR_MEMORY);
    assert_null(gw_cache_add(&cache, 1, &glyph, 0));
    assert_null(gw_cache_find(&cache, 1, 0, &glyph));

    assert_ok(gw_cache_init(&cache, memory, sizeof memory));
    add(&cache, (key){1, 1, 32});
    assert_null(gw_cache_add(&cache, 1, &glyph, 37));
    assert_null(gw_cache_add(&cache, 1, &glyph, SIZE_MAX));
    assert_true(holds(&cache, (key){1, 1, 32}));
}

static void memory_beyond_reach_is_left_alone(void **state) {
    static uint8_t memory[1 << 20];
    gw_cache cache;
    assert_ok(gw_cache_init(&cache, memory, sizeof memory));
    for (uint32_t id = 0; id < 30000; id++) {
        add(&cache, (key){1, id, id % 40});
    }
    for (uint32_t id = 26000; id < 30000; id++) {
        assert_true(holds(&cache, (key){1, id, id % 40}));
    }
}

static void owners_stay_apart_when_their_numbers_wrap(void **state) {
    uint8_t memory[GW_CACHE_MEMORY(4, 8)];
    gw_cache cache;
    assert_ok(gw_cache_init(&cache, memory, sizeof memory));
    key first = {gw_cache_new_owner(&cache), 'A', 8};
    add(&cache, first);
    for (int i = 0; i < 70000; i++) {
        assert_false(holds(&cache, (key){gw_cache_new_owner(&cache), 'A', 8}));
    }
    assert_true(holds(&cache, first));
    key late = {0, 'A', 8};
    for (uint32_t i = 0; i < UINT32_C(3) << 23; i++) {
        uint32_t owner = gw_cache_new_owner(&cache);
        if (owner == first.owner || (owner == late.owner && holds(&cache, late))) {
            fail_msg("owner %u is confused with an earlier one", (unsigned)owner);
        }
        if (i == UINT32_C(3) << 22) {
            late.owner = owner;
            add(&cache, late);
            assert_true(holds(&cache, late));
        }
    }
}

/* The header's promise, as a list from oldest to newest. */
typedef struct model {
    key keys[1000];
    size_t count, capacity;
} model;

static size_t cost(key k) {
    return GW_CACHE_MEMORY(2, k.size) - GW_CACHE_MEMORY(1, k.size);
}

static size_t model_used(const model *m) {
    size_t used = 0;
    for (size_t i = 0; i < m->count; i++) {
        used += cost(m->keys[i]);
    }
    return used;
}

static bool model_remove(model *m, key k) {
    for (size_t i = 0; i < m->count; i++) {
        if (m->keys[i].id == k.id && m->keys[i].owner == k.owner) {
            memmove(&m->keys[i], &m->keys[i + 1], (--m->count - i) * sizeof(key));
            return true;
        }
    }
    return false;
}

static void model_add(model *m, key k) {
    while (model_used(m) + cost(k) > m->capacity) {
        model_remove(m, m->keys[0]);
    }
    m->keys[m->count++] = k;
}

static void behaves_as_a_naive_list(void **state) {
    for (uint64_t trial = 0; trial < 200; trial++) {
        uint64_t seed = trial;
        size_t size = (size_t)random_between(&seed, 120, 4000);
        size_t offset = trial % 4;
        int ids = random_between(&seed, 2, 80);
        size_t sizes = trial % 3 == 0 ? 1 : (size_t)random_between(&seed, 2, 80);
        uint8_t *memory = malloc(offset + size);
        model m = {.capacity = size - GW_CACHE_MEMORY(0, 0)};
        gw_cache cache;
        assert_ok(gw_cache_init(&cache, memory + offset, size));
        for (int step = 0; step < 3000; step++) {
            key k = {(uint32_t)random_between(&seed, 0, 2), (uint32_t)random_between(&seed, 0, ids),
                     0};
            k.size = (k.id * 13 + k.owner) % sizes;
            k.id *= 0x04000001U;
            bool present = model_remove(&m, k);
            if (random_between(&seed, 0, 9) == 0) {
                gw_cache_remove(&cache, k.owner, k.id);
                continue;
            }
            assert_int_equal(holds(&cache, k), present);
            model_add(&m, k);
            if (!present) {
                add(&cache, k);
            }
        }
        free(memory);
    }
}

/* The memory is as full as the sums allow, and some glyphs need most of it in one piece. */
static void scattered_room_is_gathered(void **state) {
    enum { SIZE = 6000, SMALL = 40 };
    uint64_t seed = 1;
    uint8_t *memory = malloc(SIZE);
    model m = {.capacity = SIZE - GW_CACHE_MEMORY(0, 0)};
    gw_cache cache;
    assert_ok(gw_cache_init(&cache, memory, SIZE));
    for (uint32_t id = 0; id < 5000; id++) {
        key k = {1, id, (size_t)random_between(&seed, 0, id % 97 == 0 ? 5700 : SMALL)};
        model_add(&m, k);
        add(&cache, k);
        key used = m.keys[random_between(&seed, 0, (int)m.count - 1)];
        assert_true(holds(&cache, used) && model_remove(&m, used));
        model_add(&m, used);
        for (size_t i = 0; id % 97 == 0 && i < m.count; i++) {
            assert_true(holds(&cache, m.keys[i]));
        }
    }
    free(memory);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(memory_macro_is_exact),
        cmocka_unit_test(too_little_memory_is_refused),
        cmocka_unit_test(memory_beyond_reach_is_left_alone),
        cmocka_unit_test(owners_stay_apart_when_their_numbers_wrap),
        cmocka_unit_test(behaves_as_a_naive_list),
        cmocka_unit_test(scattered_room_is_gathered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
