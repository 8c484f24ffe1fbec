#pragma once

#include <QByteArray>

#include <span>

namespace facetry::test {

/// A parser of the project's own, as the fuzzer and the replay of its corpus call it.
struct FuzzedReader {
    const char* name;
    /// May throw an Error. Any other exception is a fault, as a crash is.
    void (*read)(const QByteArray& bytes);
};

std::span<const FuzzedReader> fuzzedReaders();

} // namespace facetry::test
