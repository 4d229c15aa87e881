// All arithmetic on decimal words.
#pragma once

#include "divide.hpp"
#include "linear.hpp"
#include "multiply.hpp"
