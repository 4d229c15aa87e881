// Times a call in a process of its own.
#pragma once

#include <string>

namespace bench {

/// The arguments are those of the program in first_call/.
double secondsOfFirstCall(const std::string& arguments);

} // namespace bench
