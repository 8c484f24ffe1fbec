#pragma once

#include <QStringList>

#include <vector>

namespace facetry {

/// In the pattern of an output, it stands for the name of the input without its extension.
constexpr auto NamePlaceholder = "{name}";

struct BatchFile {
    QString input;
    QString output; ///< Empty for a command that writes no file.
};

/// One for each input, and for each model in a folder among them. Throws a UsageError if two would write one file, or
/// one would write over an input, and an Error if a folder holds no model.
std::vector<BatchFile> planBatch(const QStringList& inputs, const QString& pattern);

} // namespace facetry
