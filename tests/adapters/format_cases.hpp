// Cases for both formatters. They need no test framework, so that the portability check can use them too.
#pragma once

#include <array>
#include <string_view>

namespace support {

struct FormatCase {
    std::string_view format;
    std::string_view number;
    std::string_view expected;
};

inline constexpr auto formatCases = std::to_array<FormatCase>({
    {"{}", "1.23456789012", "1.23456789012"},
    {"{:.6}", "1.23456789012", "1.23457"},
    {"{:.2f}", "3.14159", "3.14"},
    {"{:.9f}", "3.14", "3.14"},
    {"{:.4f}", "0.5 +/- 0", "0.5000"},
    {"{:f}", "1.5e-9", "0.0000000015"},
    {"{:.0f}", "1.20e5", "1.20e+5"},
    {"{:e}", "1234.0", "1.2340e+3"},
    {"{:.9E}", "-1234", "-1.234E+3"},
    {"{:.3G}", "9.996e20", "1.00E+21"},
    {"{:+}", "1.0", "+1.0"},
    {"{: }", "1.0", " 1.0"},
    {"{:+}", "-1.0", "-1.0"},
    {"{:6}", "1.0", "   1.0"},
    {"{:<6}", "1.0", "1.0   "},
    {"{:*^6}", "1.0", "*1.0**"},
    {"{:\xC2\xB7>5}", "1.0",
     "\xC2\xB7\xC2\xB7"
     "1.0"},
    {"{:07}", "-1.0", "-0001.0"},
    {"{:<06}", "1.0", "1.0   "},
    {"{:2}", "1.000", "1.000"},
    {"{}<", "1.0", "1.0<"},
});

inline constexpr auto badFormats = std::to_array<std::string_view>(
    {"{:d}", "{:a}", "{:L}", "{:#}", "{:.}", "{:.f}", "{:99999999999999999999}", "{:.30000000}", "{:{x}}",
     "{0:{0}}", "{:{}}"});

/// Each would cut the text of an exact number, given the arguments (number, 3).
inline constexpr auto cuttingFormats =
    std::to_array<std::string_view>({"{:.3}", "{:.3f}", "{:8.3}", "{:.>8.3}", "{:.{}}", "{:{}.3}"});

} // namespace support
