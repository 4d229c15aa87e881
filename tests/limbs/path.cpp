#include "operands.hpp"

using namespace operands;

TEST_CASE("a forced path lasts for its scope") {
    const std::vector<limbs::Path> paths = limbs::availablePaths();
    REQUIRE(paths.front() == limbs::Path::Portable);
    CHECK(limbs::activePath() == paths.back());
    for (const limbs::Path path : paths) {
        const limbs::ForcedPath forced(path);
        CHECK(limbs::activePath() == path);
    }
    CHECK(limbs::activePath() == paths.back());
    if (paths.back() != limbs::Path::Ifma) {
        CHECK_THROWS_WITH(limbs::ForcedPath(limbs::Path::Ifma), support::mentions("ForcedPath(ifma)"));
    }
}
