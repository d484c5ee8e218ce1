#include "tools/cli/pack/workers.h"

#include "tools/cli/progress.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

/* Opening fonts for another thread costs about as much as this many batches. */
#define BATCHES_PER_THREAD 8U
/* As a main thread has. Unasked, musl gives others 128 KiB and macOS 512. */
#define STACK_SIZE ((size_t)8 << 20)

typedef struct shift {
    const work *job;
    const font_set *original;
    atomic_size_t next;
    atomic_bool failed;
} shift;

typedef struct worker {
    shift *shared;
    font_set **fonts;
    pthread_t thread;
    size_t step; /* The last that it began. */
    gw_status status;
    bool started;
    gw_error error;
} worker;

static void *labour(void *argument) {
    worker *self = argument;
    shift *shared = self->shared;
    const work *job = shared->job;
    if (*self->fonts == NULL && font_set_copy(self->fonts, shared->original) != GW_OK) {
        return NULL; /* The first worker has its fonts, and does what the others cannot. */
    }
    gw_font *font = font_set_font(*self->fonts);
    while (!atomic_load(&shared->failed)) {
        size_t first = atomic_fetch_add(&shared->next, job->batch);
        if (first >= job->steps) {
            break;
        }
        size_t end = job->steps - first < job->batch ? job->steps : first + job->batch;
        for (self->step = first; self->step < end; self->step++) {
            self->status = job->step(job->context, font, self->step, &self->error);
            if (self->status != GW_OK) {
                atomic_store(&shared->failed, true);
                return NULL;
            }
        }
        progress_advance(end - first);
    }
    return NULL;
}

static bool start(worker *self) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) {
        return false;
    }
    bool started = pthread_attr_setstacksize(&attributes, STACK_SIZE) == 0 &&
                   pthread_create(&self->thread, &attributes, labour, self) == 0;
    (void)pthread_attr_destroy(&attributes);
    return started;
}

gw_status workers_run(workers *team, const work *job, gw_error *error) {
    shift shared = {.job = job, .original = team->fonts[0]};
    worker crew[WORKERS_MAX] = {{.shared = &shared, .fonts = &team->fonts[0]}};
    size_t count = job->steps / job->batch / BATCHES_PER_THREAD + 1U;
    count = count < team->count ? count : team->count;

    progress_start(job->title, job->steps);
    for (size_t i = 1; i < count; i++) {
        crew[i] = (worker){.shared = &shared, .fonts = &team->fonts[i]};
        crew[i].started = start(&crew[i]);
    }
    (void)labour(&crew[0]);
    const worker *result = &crew[0];
    for (size_t i = 1; i < count; i++) {
        if (crew[i].started) {
            (void)pthread_join(crew[i].thread, NULL);
        }
        if (crew[i].status != GW_OK && (result->status == GW_OK || crew[i].step < result->step)) {
            result = &crew[i];
        }
    }
    progress_erase();
    if (result->status != GW_OK && error != NULL) {
        *error = result->error;
    }
    return result->status;
}

gw_status workers_open(workers *team, const font_request *request, size_t count, gw_error *error) {
    if (count == 0U) {
        long cores = sysconf(_SC_NPROCESSORS_ONLN);
        count = cores > 0 ? (size_t)cores : 1U;
    }
    *team = (workers){.count = count < WORKERS_MAX ? count : WORKERS_MAX};
    return font_set_open(&team->fonts[0], request, error);
}

gw_font *workers_font(const workers *team) {
    return font_set_font(team->fonts[0]);
}

bool workers_hold(workers *team, ink_rows ink) {
    for (size_t i = 1; i < team->count; i++) {
        if (team->fonts[i] != NULL) {
            (void)font_set_hold(team->fonts[i], ink);
        }
    }
    return font_set_hold(team->fonts[0], ink);
}

void workers_close(workers *team) {
    for (size_t i = 0; i < team->count; i++) {
        font_set_close(team->fonts[i]);
    }
}
