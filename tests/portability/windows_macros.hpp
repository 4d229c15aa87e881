// The macros of <windows.h> that are plain words, as it defines them under NOMINMAX.
#pragma once

#define near
#define far
#define pascal
#define cdecl
#define small char
#define hyper long long
#define interface struct
#define IN
#define OUT
#define OPTIONAL
#define CONST const
#define ERROR 0
#define DELETE 0x00010000L
#define ABSOLUTE 1
#define RELATIVE 2
#define DIFFERENCE 11
#define INFINITE 0xFFFFFFFF
