/*
 * Runs the glyphwire command as a user would. Register the test with glyphwire_command_test(), and
 * pass scratch_enter and scratch_leave to cmocka_run_group_tests(): tests then run in an empty
 * folder of their own, and can use plain file names.
 */
#ifndef TESTS_SUPPORT_COMMAND_H
#define TESTS_SUPPORT_COMMAND_H

#include "tests/support/test.h"

#include <sys/types.h>

#define COMMAND_PATH (BUILD_DIR "/glyphwire")

int scratch_enter(void **state);
int scratch_leave(void **state);

/* The streams end with a NUL, and stay valid until the next run. */
typedef struct command_result {
    int code; /* The exit code, or 128 plus a signal. */
    const char *out, *err;
    size_t out_size;
} command_result;

/* run("show", "Hi", "-o", "hi.pbm"), with nothing on standard input. */
#define run(...) run_with_input("", __VA_ARGS__)
#define run_with_input(input, ...)                                                                 \
    run_program(input, (const char *const[]){COMMAND_PATH, __VA_ARGS__, NULL})

/* For pipes, redirections and ulimit. The script finds the command in "$0". */
#define run_shell(script)                                                                          \
    run_program("", (const char *const[]){"/bin/sh", "-c", (script), COMMAND_PATH, NULL})

/* `arguments` start with the program and end with NULL. A sanitizer's report fails the test. */
command_result run_program(const char *input, const char *const *arguments);

/* Starts a program on these descriptors for its three streams, and returns at once. */
pid_t start_program(const char *const *arguments, int in, int out, int err);

/* Waits for it, and returns its exit code or 128 plus a signal. */
int wait_for_program(pid_t program);

/* Exit code 0. */
#define assert_succeeds(result) check_success(result, __FILE__, __LINE__)

/* That exit code, and one line on standard error that holds `words`. */
#define assert_fails(result, code, words) check_failure(result, code, words, __FILE__, __LINE__)

#define assert_contains(text, words) check_contains(text, words, __FILE__, __LINE__)

void check_success(command_result result, const char *file, int line);
void check_failure(command_result result, int code, const char *words, const char *file, int line);
void check_contains(const char *text, const char *words, const char *file, int line);

void write_file(const char *path, const void *bytes, size_t size);
void write_text(const char *path, const char *text);

/* The file's bytes and a NUL, for the caller to free(). `size` may be NULL. */
char *read_file(const char *path, size_t *size);

bool file_exists(const char *path);
bool files_are_equal(const char *first, const char *second);

#endif
