// The small root of x^2 - b x + 1. The school formula cancels; a double hides that, and a Decimal shows it.
#include <truedigits/elementary.hpp>

#include <cmath>
#include <iomanip>
#include <iostream>

namespace td = truedigits;

template <class Real>
void solve(const char* type, const Real& b) {
    using std::sqrt;
    const Real root = sqrt(b * b - 4);
    std::cout << type << " school formula " << (b - root) / 2 << '\n';
    std::cout << type << " stable formula " << 2 / (b + root) << '\n';
}

int main() {
    std::cout << std::setprecision(16);
    solve("double: ", 1234567.890123456);
    solve("Decimal:", td::Decimal{"1234567.890123456"});
}
