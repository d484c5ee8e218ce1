/* The script that installs packages, on a PATH where the system's tools only take notes. */
#include "tests/support/command.h"

#include <sys/stat.h>
#include <unistd.h>

static void write_tool(const char *path, const char *body) {
    char script[512];
    (void)snprintf(script, sizeof script, "#!/bin/sh\n%s\n", body);
    write_text(path, script);
    assert_int_equal(chmod(path, 0755), 0);
}

static int as_root_on_debian(void **state) {
    assert_succeeds(run_shell("rm -rf bin calls && mkdir bin && : >calls && "
                              "cp '" SOURCE_DIR "/tools/setup/install-packages' . && "
                              "for tool in dirname echo env sed tr xargs; do "
                              "ln -s \"$(env which $tool)\" bin/; done"));
    write_text("some.txt", "# A comment.\ngcc\ng++\nremoved\npkg-config\n");
    write_text("few.txt", "g++\n");
    write_tool("bin/id", "echo 0");
    write_tool("bin/apt-get", "echo \"apt-get $*\" >>calls");
    write_tool("bin/dpkg-query", "echo 'installed gcc-12 '; echo 'config-files removed '\n"
                                 "echo 'installed pkgconf pkg-config (= 1.8), other'\n"
                                 "echo 'installed g++ '");
    return unsetenv("GLYPHWIRE_NO_INSTALL");
}

#define install(lists) run_shell("PATH=$PWD/bin ./install-packages " lists)

static const char *calls(void) {
    return run_shell("cat calls").out;
}

static void only_missing_packages_are_installed(void **state) {
    assert_string_equal(install("few").err, "");
    assert_string_equal(calls(), "");
    const command_result result = install("some few");
    assert_succeeds(result);
    assert_contains(result.err, "missing packages: gcc removed\n");
    assert_contains(calls(), " update\n");
    assert_contains(calls(), " --no-install-recommends gcc removed\n");
}

static void a_user_goes_through_sudo_or_is_told_what_to_run(void **state) {
    write_tool("bin/id", "echo 1000");
    const command_result alone = install("some");
    assert_int_equal(alone.code, 1);
    assert_contains(alone.err, "apt-get install gcc removed\n");
    assert_string_equal(calls(), "");

    write_tool("bin/sudo", "printf 'sudo ' >>calls; \"$@\"");
    assert_succeeds(install("some"));
    assert_contains(calls(), "\nsudo apt-get");
}

static void a_failed_installation_fails(void **state) {
    write_tool("bin/apt-get", "exit 100");
    assert_int_equal(install("some").code, 1);
}

static void other_systems_get_the_names(void **state) {
    assert_int_equal(unlink("bin/dpkg-query"), 0);
    const command_result result = install("some");
    assert_succeeds(result);
    assert_contains(result.err, "gcc g++ removed pkg-config\n");
    assert_string_equal(calls(), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(only_missing_packages_are_installed, as_root_on_debian),
        cmocka_unit_test_setup(a_user_goes_through_sudo_or_is_told_what_to_run, as_root_on_debian),
        cmocka_unit_test_setup(a_failed_installation_fails, as_root_on_debian),
        cmocka_unit_test_setup(other_systems_get_the_names, as_root_on_debian),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
