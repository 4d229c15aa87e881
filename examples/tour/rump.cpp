// Rump's expression at (77617, 33096). Its terms cancel 37 digits, and what a double gives is all noise.
#include <truedigits/decimal.hpp>

#include <iostream>

namespace td = truedigits;

template <class Real>
Real rump(const Real& a, const Real& b) {
    const Real a2 = a * a;
    const Real b2 = b * b;
    const Real b4 = b2 * b2;
    const Real b6 = b4 * b2;
    return 1335 * b6 / 4 + a2 * (11 * a2 * b2 - b6 - 121 * b4 - 2) + 11 * b4 * b4 / 2 + a / (2 * b);
}

int main() {
    std::cout << "double: " << rump(77617.0, 33096.0) << '\n';

    const td::Decimal<60> a = 77617;
    const td::Decimal<60> b = 33096;
    for (const int known : {16, 32, 44, 56}) {
        const td::Decimal<60> f = rump(scalePrec(a, td::Digits{known}), scalePrec(b, td::Digits{known}));
        std::cout << known << " digits in, " << f.digits() << " out: " << f << '\n';
    }
    std::cout << "exact inputs: " << rump(a, b) << '\n';
}
