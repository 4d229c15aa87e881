// All arithmetic on decimal words.
#pragma once

#include "word_divide.hpp"
#include "word_linear.hpp"
#include "word_multiply.hpp"
