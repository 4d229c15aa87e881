#include "../../examples/calculator/calculate.hpp"

#include <cfenv>
#include <clocale>
#include <cstdlib>

#include <pthread.h>

#include "support/catch.hpp"

#include "workload.hpp"

namespace robustness {
namespace {

/// Runs the workload in its constructor, before that of any other static object, and in its destructor, after
/// theirs. It acts only in a process that is started for this, since it warms the caches.
class Earliest {
public:
    Earliest() : expected_(std::getenv("TRUEDIGITS_BEFORE_MAIN")) { check(); }
    ~Earliest() { check(); }

private:
    void check() const {
        if (expected_ != nullptr && outcomeOf([] { return runWorkload(); }) != expected_) {
            _exit(1);
        }
    }

    const char* expected_;
};

[[gnu::init_priority(101)]] const Earliest earliest;

std::string onSmallStack(const std::function<std::string()>& function) {
    return inChild([&] {
        std::string outcome;
        std::function<void()> body = [&] { outcome = outcomeOf(function); };
        const auto start = [](void* argument) -> void* {
            (*static_cast<std::function<void()>*>(argument))();
            return nullptr;
        };
        pthread_attr_t attributes;
        pthread_t thread;
        const bool ran = pthread_attr_init(&attributes) == 0 &&
                         pthread_attr_setstacksize(&attributes, std::size_t{512} << 10) == 0 &&
                         pthread_create(&thread, &attributes, start, &body) == 0 &&
                         pthread_join(thread, nullptr) == 0;
        return ran ? outcome : "no thread";
    });
}

/// Writes 1234.5 as 1.2.3.4,5.
struct CommaNumbers : std::numpunct<char> {
    [[nodiscard]] char do_decimal_point() const override { return ','; }
    [[nodiscard]] char do_thousands_sep() const override { return '.'; }
    [[nodiscard]] std::string do_grouping() const override { return "\1"; }
};

TEST_CASE("calls work before main and after it", "[surroundings]") {
    const auto startExpecting = [](const std::string& fingerprint) {
        return inChild([&] {
            setenv("TRUEDIGITS_BEFORE_MAIN", fingerprint.c_str(), 1);
            execl("/proc/self/exe", "test", "--out", "/dev/null", "a crash in a child is noticed", nullptr);
            return "cannot start";
        });
    };
    CHECK(startExpecting(undisturbedWorkload()).empty());
    CHECK_THROWS_WITH(startExpecting("other results"), "ended with status 1");
}

TEST_CASE("a crash in a child is noticed", "[surroundings]") {
    CHECK_THROWS_WITH(inChild([] { return std::to_string(raise(SIGKILL)); }), support::mentions("signal"));
}

TEST_CASE("calls work on a stack of 512 KB", "[surroundings]") {
    CHECK(onSmallStack([] { return runWorkload(largestSize); }) == undisturbedWorkload(largestSize));

    std::string deepest;
    for (int depth = 1; depth < calculator::maxNesting; ++depth) {
        deepest += "abs(";
    }
    deepest += "7" + std::string(calculator::maxNesting - 1, ')');
    CHECK(onSmallStack([&] { return calculator::calculate(deepest).text; }) == "7");
}

TEST_CASE("results do not depend on the locale", "[surroundings]") {
    CHECK(inChild([] {
              std::locale::global(std::locale(std::locale::classic(), new CommaNumbers));
              // The C library's locale can only be one that is installed.
              for (const char* name : {"C.UTF-8", "de_DE.UTF-8"}) {
                  std::setlocale(LC_ALL, name);
              }
              return runWorkload();
          }) == undisturbedWorkload());
}

TEST_CASE("results do not depend on the floating-point rounding mode", "[surroundings]") {
    const int mode = GENERATE(FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO);
    CHECK(inChild([mode] {
              std::fesetround(mode);
              const std::string fingerprint = runWorkload();
              return std::fegetround() == mode ? fingerprint : "the mode has changed";
          }) == undisturbedWorkload());
}

} // namespace
} // namespace robustness
