// What each name means. The registry describes the library's functions, and the table here the calculator's
// own.
#pragma once

#include "functions.hpp"

namespace calculator {

struct Description {
    std::string_view name;
    std::string_view page;
    std::string_view summary;
};

inline constexpr Description ownDescriptions[] = {
    {"bernoulli", "reference/bernoulli", "the Bernoulli number of index n"},
    {"bigOmega", "reference/ifactor", "the number of prime factors, each as often as it occurs"},
    {"binomial", "reference/rational", "x (x - 1) ... (x - k + 1) / k!"},
    {"clebschGordan", "reference/wigner3j", "the Clebsch-Gordan coefficient"},
    {"continuedFraction", "reference/rational", "the terms of a fraction's continued fraction"},
    {"core", "reference/ifactor", "n over its largest square divisor"},
    {"deg", "calculator", "one degree, pi/180"},
    {"derivative", "calculator", "the derivative of f by x, or the n-th one, where x is at"},
    {"divisors", "reference/ifactor", "all divisors, ascending"},
    {"doubleFactorial", "calculator", "n!! = n (n - 2) (n - 4) ..."},
    {"eulerPhi", "reference/ifactor", "how many numbers up to n are coprime to it"},
    {"exact", "reference/decimal", "the digits shown, taken as exact"},
    {"factor", "reference/ifactor", "n as a product of primes"},
    {"factorial", "reference/rational", "n! = 1 * 2 * ... * n"},
    {"findRoots", "calculator", "every x from a to b at which f is zero"},
    {"fraction", "calculator", "x, shown as a fraction"},
    {"gaunt", "reference/wigner3j", "the integral of three spherical harmonics"},
    {"gcd", "reference/ifactor", "the greatest common divisor"},
    {"harmonic", "reference/rational", "1 + 1/2 + ... + 1/n"},
    {"i", "reference/complex", "the imaginary unit"},
    {"im", "reference/complex", "the imaginary part"},
    {"integrate", "calculator", "the integral of f over x from a to b"},
    {"isPrime", "reference/prime", "whether n is prime"},
    {"lcm", "reference/ifactor", "the least common multiple"},
    {"ln", "reference/elementary", "the natural logarithm"},
    {"max", "calculator", "the greatest of the arguments"},
    {"min", "calculator", "the least of the arguments"},
    {"moebius", "reference/ifactor", "the Moebius function"},
    {"nextPrime", "reference/prime", "the least prime above n"},
    {"omega", "reference/ifactor", "the number of distinct prime factors"},
    {"previousPrime", "reference/prime", "the greatest prime below n"},
    {"prime", "reference/prime", "the prime of that index; prime(0) is 2"},
    {"primePi", "reference/prime", "the number of primes up to n"},
    {"racahW", "reference/wigner3j", "Racah's W coefficient"},
    {"re", "reference/complex", "the real part"},
    {"round", "calculator", "the nearest integer, or x rounded to n significant digits"},
    {"roundToPlaces", "calculator", "x rounded to n places after the point"},
    {"scalePrec", "reference/decimal", "x with n zeros appended, which you vouch for"},
    {"sigma", "reference/ifactor", "the sum of the divisors, or of their k-th powers"},
    {"sum", "calculator", "the sum of f over the integers k from a to b"},
    {"surd", "reference/surd", "the square root of a fraction, shown as a root"},
    {"wigner12j", "reference/wigner3j", "the 12j symbol of kind 1 or 2"},
    {"wigner15j", "reference/wigner3j", "the 15j symbol of kind 1 to 5"},
    {"wigner3j", "reference/wigner3j", "the 3jm symbol"},
    {"wigner6j", "reference/wigner3j", "the 6j symbol, row by row"},
    {"wigner9j", "reference/wigner3j", "the 9j symbol, row by row"},
};

inline constexpr std::string_view overview = R"(Integers are exact, and decimals carry their digits.
  2^100    sqrt(2)    exp(1.2300)    sin(30 deg)    2pi    4(2+3)    (2+i)^2
  9.81 +/- 0.02    6.67430(15)e-11          numbers with an uncertainty
  g = 9.81 +/- 0.02; 2pi sqrt(1.000/g)      variables; ans is the last answer
  sum(1/k^2, k, 1, 100)    integrate(exp(-x^2), x, 0, 1)
  derivative(x^x, x, 2)    findRoots(cos(x) - x, x, 0, 1)
help NAME describes a function. At the prompt, Tab completes a name, Ctrl-C stops a
calculation, and Ctrl-D or quit leaves.
)";

inline Topic topicOf(const std::string& name, const Function& function) {
    Topic topic{name, function.usages(name), {}, {}, {}, false};
    std::vector<std::string> summaries;
    for (const td::RegistryEntry& entry : td::registry()) {
        if (entry.name == name) {
            topic.header = entry.header;
            summaries.emplace_back(entry.summary);
        }
    }
    for (const td::ComplexEntry& entry : td::complexRegistry()) {
        topic.complex = topic.complex || entry.name == function.name;
        if (entry.name == name && topic.header.empty()) {
            topic.header = entry.header;
            summaries.emplace_back(entry.summary);
        }
    }
    topic.summary = joined(summaries, "; or ");
    topic.page = "reference/" + topic.header.substr(0, topic.header.find('.')) + ".md";
    for (const Description& own : ownDescriptions) {
        if (own.name == name) {
            topic.summary = own.summary;
            topic.page = std::string(own.page) + ".md";
        }
    }
    return topic;
}

} // namespace calculator
