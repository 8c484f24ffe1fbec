#pragma once

#include "io/import/load.h"

#include <QIODevice>

#include <string_view>

namespace facetry {

// A .facetry document is a GLB whose extras hold what glTF cannot. docs/document-format.md describes it.

constexpr int DocumentVersion = 4;
constexpr auto DocumentExtension = "facetry";
constexpr auto DocumentKey = "facetryDocument";

/// Whether a GLB's JSON is a document's.
bool mentionsDocument(std::string_view json);

/// The paths in it start from the folder of `path`. Throws an Error with the cause.
Loaded readDocument(const QByteArray& bytes, const QString& path = {});

/// `source` is the model that the project came from. Writes atomically. Throws an Error that names the file.
void saveDocument(const Project& project, const QString& path, Progress& progress, const QString& source = {});

/// The same bytes, as the worker process sends and receives scenes. Throws an Error with the cause.
void writeDocument(const Project& project, QIODevice& device, Progress& progress);

} // namespace facetry
