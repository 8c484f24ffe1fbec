#include "base/errors.h"
#include "fuzz/readers.h"

/// Feeds the reader that FACETRY_READER names.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    using namespace facetry;
    static const QByteArray name = qgetenv("FACETRY_READER");
    const auto readers = test::fuzzedReaders();
    const auto reader = std::ranges::find_if(readers, [](const test::FuzzedReader& one) { return name == one.name; });
    if (reader == readers.end()) {
        qFatal("FACETRY_READER names no reader.");
    }
    try {
        reader->read(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
