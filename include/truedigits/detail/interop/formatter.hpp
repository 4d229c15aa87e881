// What the formatters for std::format and {fmt} share. Their contexts have the same interface.
#pragma once

#include "../../decimal.hpp"
#include "../text/complex_text.hpp"

namespace truedigits {

class BigSurd;
class BigSurdVec;
class HalfInt;
class Ifactor;
class Rational;

namespace detail::interop {

using namespace calls;

template <class T>
concept FormattedAsText = std::same_as<T, BigSurd> || std::same_as<T, BigSurdVec> ||
    std::same_as<T, HalfInt> || std::same_as<T, Ifactor> || std::same_as<T, Rational>;

/// Writes toString() through the library's formatter for text. A precision would cut that text, and make 1/1
/// of 1/105, so it throws an Error.
template <class TextFormatter, class Error>
struct ExactFormatter : TextFormatter {
    template <class ParseContext>
    constexpr auto parse(ParseContext& context) {
        int depth = 0;
        for (auto next = context.begin(); next != context.end() && depth >= 0;) {
            const char c = *next++;
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            const bool isFill = next != context.end() && (*next == '<' || *next == '^' || *next == '>');
            if (c == '.' && !isFill) {
                throw Error("an exact number takes no precision; format its toDecimal(Digits{n})");
            }
        }
        return TextFormatter::parse(context);
    }

    template <class T, class Context>
    auto format(const T& x, Context& context) const {
        return TextFormatter::format(x.toString(), context);
    }
};

/// [[fill]align][sign][0][width][.precision][type], as for a double. A mistake throws an Error.
template <class Error>
class DecimalFormatter {
public:
    template <class ParseContext>
    constexpr auto parse(ParseContext& context) {
        const std::string_view whole(std::to_address(context.begin()),
                                     static_cast<std::size_t>(context.end() - context.begin()));
        std::string_view rest = whole;
        parseAlignment(rest);
        sign_ = take(rest, "+- ");
        zeros_ = take(rest, "0") != none;
        width_ = parseCount(rest, context);
        if (take(rest, ".") != none) {
            precision_ = parseCount(rest, context);
            if (precision_.source == Source::absent) {
                throw Error("Decimal: the format has no precision after its point");
            }
        }
        type_ = take(rest, "eEfFgG");
        if (!rest.empty() && rest[0] != '}') {
            throw Error("Decimal: the format is [[fill]align][sign][0][width][.precision][e|E|f|F|g|G]");
        }
        return context.begin() + (rest.data() - whole.data());
    }

    template <unsigned Capacity, class Context>
    auto format(const Decimal<Capacity>& x, Context& context) const {
        const std::string text = padded(digitsOf(Access::operand(x), valueOf(precision_, context)),
                                        static_cast<std::size_t>(valueOf(width_, context).value_or(0)));
        return std::copy(text.begin(), text.end(), context.out());
    }

    /// The precision and the type serve both parts, and the width the whole.
    template <unsigned Capacity, class Context>
    auto format(const Complex<Capacity>& z, Context& context) const {
        const std::optional<std::int64_t> precision = valueOf(precision_, context);
        DecimalFormatter plain = *this;
        plain.sign_ = none;
        const std::string re = plain.digitsOf(Access::operand(z.real()), precision);
        const std::string whole = text::joinParts(re, plain.digitsOf(Access::operand(z.imag()), precision));
        const bool isSigned = (sign_ == '+' || sign_ == ' ') && whole[0] != '-';
        const std::string all = padded(isSigned ? sign_ + whole : whole,
                                       static_cast<std::size_t>(valueOf(width_, context).value_or(0)));
        return std::copy(all.begin(), all.end(), context.out());
    }

private:
    static constexpr char none = '\0';

    enum class Source { absent, literal, argument };

    /// A width or a precision: its value, or the index of the argument that holds it.
    struct Count {
        Source source = Source::absent;
        std::int64_t value = 0;
    };

    /// Passes the next character if it is one of these, and returns it.
    static constexpr char take(std::string_view& rest, std::string_view choices) {
        const char next = rest.empty() || choices.find(rest[0]) == std::string_view::npos ? none : rest[0];
        rest.remove_prefix(next == none ? 0 : 1);
        return next;
    }

    template <class Integer>
    static constexpr std::int64_t checked(Integer count) {
        if (std::cmp_less(count, 0) || std::cmp_greater(count, limits::maxDigits)) {
            throw Error("Decimal: the format's width or precision is negative or past the limit maxDigits");
        }
        return static_cast<std::int64_t>(count);
    }

    static constexpr Count parseLiteral(std::string_view& rest) {
        Count count;
        while (const char digit = take(rest, "0123456789")) {
            count = {Source::literal, checked(10 * count.value + (digit - '0'))};
        }
        return count;
    }

    template <class ParseContext>
    static constexpr Count parseCount(std::string_view& rest, ParseContext& context) {
        if (take(rest, "{") == none) {
            return parseLiteral(rest);
        }
        const Count index = parseLiteral(rest);
        if (take(rest, "}") == none) {
            throw Error("Decimal: a nested width or precision is {} or {index}");
        }
        if (index.source == Source::absent) {
            return {Source::argument, static_cast<std::int64_t>(context.next_arg_id())};
        }
        context.check_arg_id(static_cast<decltype(context.next_arg_id())>(index.value));
        return {Source::argument, index.value};
    }

    constexpr void parseAlignment(std::string_view& rest) {
        if (rest.empty() || rest[0] == '}') {
            return;
        }
        // The first byte of a UTF-8 character has as many leading ones as the character has bytes.
        const auto bytes =
            static_cast<std::size_t>(std::clamp(std::countl_one(static_cast<unsigned char>(rest[0])), 1, 4));
        if (bytes < rest.size() && std::string_view("<^>").find(rest[bytes]) != std::string_view::npos) {
            std::copy_n(rest.begin(), bytes, fill_.begin());
            rest.remove_prefix(bytes);
        }
        alignment_ = take(rest, "<^>");
    }

    template <class Context>
    static std::optional<std::int64_t> valueOf(Count count, Context& context) {
        if (count.source != Source::argument) {
            return count.source == Source::literal ? std::optional(count.value) : std::nullopt;
        }
        const auto integer = []<class T>(const T& value) -> std::int64_t {
            if constexpr (BuiltInInteger<T>) {
                return checked(value);
            } else {
                throw Error("Decimal: the argument for a width or precision is not an integer");
            }
        };
        // The index is an int in {fmt} and a size_t in the standard library; this type converts to both.
        auto argument =
            context.arg(static_cast<std::uint16_t>(std::min<std::int64_t>(count.value, UINT16_MAX)));
        if constexpr (requires { argument.visit(integer); }) {
            return argument.visit(integer);
        } else {
            return visit_format_arg(integer, argument);
        }
    }

    [[nodiscard]] std::string digitsOf(const Operand& x, std::optional<std::int64_t> precision) const {
        const Notation notation = type_ == 'f' || type_ == 'F'   ? Notation::fixed
                                  : type_ == 'e' || type_ == 'E' ? Notation::scientific
                                                                 : Notation::general;
        std::string text = formattedText(x, notation, precision);
        if (type_ == 'E' || type_ == 'F' || type_ == 'G') {
            std::replace(text.begin(), text.end(), 'e', 'E');
        }
        return (sign_ == '+' || sign_ == ' ') && text[0] != '-' ? sign_ + text : text;
    }

    [[nodiscard]] std::string padded(std::string text, std::size_t width) const {
        const std::size_t padding = width - std::min(width, text.size());
        if (zeros_ && alignment_ == none) {
            return text.insert(text.find_first_not_of("+- "), padding, '0');
        }
        const std::size_t before = alignment_ == '<' ? 0 : alignment_ == '^' ? padding / 2 : padding;
        return filler(before) + text + filler(padding - before);
    }

    [[nodiscard]] std::string filler(std::size_t count) const {
        std::string text;
        for (; count > 0; --count) {
            text += fill_.data();
        }
        return text;
    }

    std::array<char, 5> fill_{' '};
    char alignment_ = none;
    char sign_ = none;
    bool zeros_ = false;
    Count width_;
    Count precision_;
    char type_ = none;
};

} // namespace detail::interop
} // namespace truedigits
