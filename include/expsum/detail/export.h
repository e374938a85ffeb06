/* Marks what the shared library exports. Everything else is hidden. */
#ifndef EXPSUM_EXPORT_H
#define EXPSUM_EXPORT_H

/* No data is exported, so users of the DLL need no dllimport, and one header serves both kinds of
 * library. */
#if defined(_WIN32) && defined(EXPSUM_SHARED_BUILD)
#define EXPSUM_EXPORT __declspec(dllexport)
#elif defined(_WIN32) || defined(EXPSUM_STATIC_BUILD) || !defined(__GNUC__)
#define EXPSUM_EXPORT
#else
#define EXPSUM_EXPORT __attribute__((visibility("default")))
#endif

#endif
