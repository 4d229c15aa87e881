#include <truedigits/elementary.hpp>

#include <iostream>

int main() {
    const auto y = exp(truedigits::Decimal{"1.2300"});
    std::cout << y << '\n';
    return y.toString() == "3.4212" ? 0 : 1;
}
