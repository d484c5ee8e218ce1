/* A link profile: workload A with just what one kind of user links and allocates. */
#ifndef TESTS_BENCH_PROFILE_H
#define TESTS_BENCH_PROFILE_H

#include "tests/bench/workloads.h"

/* Returns the bytes of RAM that the profile gives to the library. */
size_t profile_set_up(const gw_bus *bus, const uint8_t *pack, size_t pack_size);

gw_status profile_frame(const char *clock);

#endif
