// Compiled twice, for different processors. Numbers pass between the two units, which must agree.
#include <truedigits/elementary.hpp>

#include <iostream>

namespace td = truedigits;

struct Results {
    std::size_t size = sizeof(td::Decimal<50>);
    std::size_t alignment = alignof(td::Decimal<50>);
    td::Decimal<50> small;
    td::BigDecimal large;

    bool operator==(const Results&) const = default;
};

static Results compute(const td::Decimal<50>& x) {
    return {.small = exp(x) / 7, .large = exp(td::BigDecimal{x}, td::Digits{30'000})};
}

Results computeInOtherUnit(const td::Decimal<50>& x);

#ifdef OTHER_UNIT
Results computeInOtherUnit(const td::Decimal<50>& x) {
    return compute(x);
}
#else
int main() {
    const td::Decimal<50> x{"1.2300"};
    const Results other = computeInOtherUnit(x);
    std::cout << other.small << '\n';
    return other == compute(x) && other.small.toString() == "0.4887" ? 0 : 1;
}
#endif
