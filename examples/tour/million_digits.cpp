// A million decimals of pi, and the first run of six nines among them.
#include <truedigits/constants.hpp>

#include <iostream>
#include <string>

namespace td = truedigits;

int main() {
    const std::string text = td::pi(td::Digits{1'000'001, td::Rounding::down}).toString();
    std::cout << text.substr(0, 22) << "..." << text.substr(text.size() - 20) << '\n';
    std::cout << "999999 starts at decimal " << text.find("999999") - 1 << '\n';
}
