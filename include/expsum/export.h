/* Marks what the shared library exports. Everything else is hidden. */
#ifndef EXPSUM_EXPORT_H
#define EXPSUM_EXPORT_H

#if defined(EXPSUM_STATIC_BUILD) || !defined(__GNUC__)
#define EXPSUM_EXPORT
#else
#define EXPSUM_EXPORT __attribute__((visibility("default")))
#endif

#endif
