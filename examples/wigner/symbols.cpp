// Wigner symbols from C++. symbols.txt holds what this prints.
#include <truedigits/wigner3j.hpp>

#include <iostream>
#include <vector>

namespace td = truedigits;

int main() try {
    std::cout << td::clebschGordan(1, 0, "1/2", "1/2", "3/2", "1/2") << '\n';
    std::cout << td::wigner6j<double>(200, 200, 200, 200, 200, 200) << '\n';
    std::cout << td::wigner3j(2, 6, 4, 0, 0, 0).toDecimal(td::Digits{25}) << '\n';

    const td::WignerFamily<> family = td::wigner3jAllJ3(1, 1, 1, -1);
    td::HalfInt j3 = family.first;
    for (const td::BigSurd& value : family.values) {
        std::cout << "j3 = " << j3 << ": " << value << '\n';
        ++j3;
    }

    const td::Triads triads("9 / 1 3 2 4 6 5 7 9 8 / -2 -8 -5 -6 -3 -9 -7 -4 -1");
    const std::vector<td::HalfInt> js{1.5, 1.5, 1, 2, 2, 2, 0.5, 0.5, 1};
    std::cout << td::wigner3nj(triads, js) << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
