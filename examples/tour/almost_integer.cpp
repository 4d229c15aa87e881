// Is exp(pi sqrt(163)) an integer? Only enough digits can tell.
#include <truedigits/constants.hpp>
#include <truedigits/elementary.hpp>

#include <iostream>

namespace td = truedigits;

int main() {
    const td::BigDecimal integer = 640320LL * 640320 * 640320 + 744;
    for (const int count : {20, 30, 40, 50}) {
        const td::Digits digits{count};
        const td::BigDecimal x = exp(td::pi(digits) * td::sqrt(163, digits));
        std::cout << count << " digits: " << x << (x.contains(integer) ? " may be" : " is not")
                  << " an integer\n";
    }
}
