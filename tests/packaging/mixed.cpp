// Compiled twice, with TRUEDIGITS_COMPILED and without. The two units share numbers, caches and exceptions.
#include <truedigits/constants.hpp>
#include <truedigits/elementary.hpp>

#include <iostream>

namespace td = truedigits;

td::BigDecimal compiledLog(const td::BigDecimal& x, td::Digits digits);

#ifdef TRUEDIGITS_COMPILED
td::BigDecimal compiledLog(const td::BigDecimal& x, td::Digits digits) {
    return log(x, digits);
}
#else
int main() {
    // Each unit in turn is the one that makes the cached constants grow.
    for (const int count : {20, 300, 5000}) {
        const td::Digits fewer{count};
        const td::Digits more{2 * count};
        const td::BigDecimal ours = td::log(2, fewer);
        const td::BigDecimal theirs = compiledLog(2, more);
        if (ours != compiledLog(2, fewer) || theirs != td::ln2(more) || !ours.overlaps(theirs)) {
            return 1;
        }
    }
    try {
        compiledLog(-1, td::Digits{5});
    } catch (const std::domain_error&) {
        std::cout << compiledLog(td::exact<td::BigDecimal>("1.23"), td::Digits{20}) << '\n';
    }
}
#endif
