/* Written by python -m tools.tables. Do not edit. */

#define STIRLING_COUNT 32

static const double STIRLING_ERRORS[32] = {
    0x0.0p+0, 0x1.4c071bcda0a5bp-4, 0x1.52a9b923ea649p-5, 0x1.c579a268d80b3p-6,
    0x1.54a2662fd78a9p-6, 0x1.10b4e513fcbedp-6, 0x1.c6b167bebdf36p-7, 0x1.85d4d612e4a86p-7,
    0x1.552805e7b3076p-7, 0x1.2f4871b12ab64p-7, 0x1.10f9d4c0743a7p-7, 0x1.f0593088014f8p-8,
    0x1.c7018733aa9c6p-8, 0x1.a40514700f36cp-8, 0x1.86076c002d4a7p-8, 0x1.6c08f6f194a10p-8,
    0x1.5549f7dd113bcp-8, 0x1.4137c74da35f2p-8, 0x1.2f604ff627d77p-8, 0x1.1f697dd857d8ep-8,
    0x1.110b3ed261fb3p-8, 0x1.040b3999e0e2ap-8, 0x1.f0735f77a883ap-9, 0x1.dade5f5c049d4p-9,
    0x1.c715b494f1b23p-9, 0x1.b4e224e78a104p-9, 0x1.a414f4a0d8468p-9, 0x1.948654042bccap-9,
    0x1.861422f5d68c0p-9, 0x1.78a0f61376d1dp-9, 0x1.6c134df6e3d33p-9, 0x1.6054f550b26c0p-9,
};
