// Draws arguments where special functions go wrong.
#pragma once

#include <truedigits/complex.hpp>

#include "support/family_oracles.hpp"
#include "support/random.hpp"

namespace family_tests {

using namespace support;
namespace td = truedigits;

using Point = std::vector<td::BigComplex>;

inline td::BigDecimal exactly(const std::string& text) {
    return td::exact<td::BigDecimal>(text);
}

class Draws {
public:
    Draws(Random& random, bool isComplex) : random_(random), isComplex_(isComplex) {}

    Point of(std::string_view kinds) {
        Point point;
        for (const char kind : kinds) {
            const bool isRepeated = !point.empty() && (kind == 'p' || kind == 'z') && random_.oneIn(8);
            // Parameters an integer apart call for limits.
            point.push_back(isRepeated ? point[0] + (point.size() == 2 && random_.oneIn(2) ? point[1] : 0) +
                                             random_.between(-3, 3)
                                       : one(kind, point));
        }
        return point;
    }

private:
    td::BigComplex one(char kind, const Point& before) {
        switch (kind) {
        case 'n':
            return random_.size(40) - 1;
        case 'i':
            return (random_.size(12) - 1) * (random_.oneIn(2) ? 1 : -1);
        case 'h':
            return before.empty() ? ldexp(td::BigDecimal(random_.between(0, 40)), -1)
                                  : before[0].real() -
                                        random_.between(0, static_cast<std::int64_t>(2 * before[0].real()));
        case 'x':
            return random_.oneIn(3) ? 1 - tiny() : exactly(random_.sign() + number(-3, -1));
        case 'd':
            return random_.oneIn(3) ? parameter()
                                    : td::BigComplex(random_.size(random_.oneIn(8) ? 400 : 30) - 1);
        case 'p':
            return parameter();
        default:
            return variable(kind == 'z' ? 3 : 1);
        }
    }

    std::string number(std::int64_t least, std::int64_t most) {
        return random_.number(random_.size(random_.oneIn(4) ? 40 : 4), least, most);
    }
    td::BigDecimal tiny() { return exactly(random_.number(random_.size(3), -25, -2)); }
    std::string mostlyPositive() { return random_.oneIn(isComplex_ ? 2 : 4) ? "-" : ""; }

    td::BigComplex parameter() {
        const td::BigDecimal whole = exactly(mostlyPositive() + std::to_string(random_.size(20) - 1));
        const td::BigDecimal re = random_.oneIn(3)   ? whole
                                  : random_.oneIn(4) ? whole + exactly("0.5")
                                  : random_.oneIn(4)
                                      ? whole + (random_.oneIn(2) ? tiny() : -tiny())
                                      : exactly(mostlyPositive() + number(-1, random_.oneIn(8) ? 1 : 0));
        return {re, isComplex_ && random_.oneIn(3) ? exactly(random_.sign() + number(-2, 0)) : 0};
    }

    td::BigComplex variable(std::int64_t mostPlace) {
        const auto any = [&](const std::string& sign) {
            return exactly(sign + number(-1, random_.oneIn(2) ? 0 : mostPlace));
        };
        const td::BigDecimal re = random_.oneIn(12) ? td::BigDecimal(random_.between(-1, 2))
                                  : random_.oneIn(12)
                                      ? random_.between(-1, 1) + (random_.oneIn(2) ? tiny() : -tiny())
                                      : any(mostlyPositive());
        switch (isComplex_ ? random_.between(0, 9) : 0) {
        case 0:
        case 1:
            return re;
        case 2:
            return {0, any(random_.sign())};
        case 3:
            return {re, random_.oneIn(2) ? tiny() : -tiny()};
        case 4:
            return {exactly("0.5") + tiny(), exactly(random_.sign() + "0.866")};
        default:
            return {re, any(random_.sign())};
        }
    }

    Random& random_;
    bool isComplex_;
};

} // namespace family_tests
