#pragma once

#include "io/load.h"

#include <string_view>

namespace facetry {

// A .facetry document is a GLB whose extras hold what glTF cannot. docs/document-format.md describes it.

constexpr int DocumentVersion = 1;
constexpr auto DocumentExtension = "facetry";
constexpr auto DocumentKey = "facetryDocument";

/// Whether a GLB's JSON is a document's.
bool mentionsDocument(std::string_view json);

/// Throws an Error with the cause.
Loaded readDocument(const QByteArray& bytes);

/// Writes atomically. Throws an Error that names the file.
void saveDocument(const Project& project, const QString& path, Progress& progress);

} // namespace facetry
