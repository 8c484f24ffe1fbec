#pragma once

#include "base/progress.h"

#include <QStringList>

#include <vector>

namespace facetry {

/// In the pattern of an output, it stands for the name of the input without its extension.
constexpr auto NamePlaceholder = "{name}";

/// Where the outputs of a batch go.
struct OutputPattern {
    QString folder;        ///< Taken as it is. It is empty, or ends in a separator.
    QString rest;          ///< Has the placeholders. Empty for a command that writes no file.
    bool numbered = false; ///< Whether the file name has a place for the numbers of frames.

    /// The folders at its start that exist are taken as they are, whatever their names.
    static OutputPattern of(const QString& output);

    bool namesInput() const { return rest.contains(NamePlaceholder); }
    QString outputFor(const QString& name) const;
};

struct BatchFile {
    QString input;
    QString output; ///< Empty for a command that writes no file.
};

struct BatchPlan {
    std::vector<BatchFile> files;
    QStringList warnings; ///< About the inputs that are left out.
};

/// One file for each input, and for each model in a folder among them. A document takes the place of its own model if
/// both would write one file. Throws a UsageError if two others would, or if an output would replace a file that any
/// input depends on or that is among `alsoRead`. Throws an Error if a folder holds no model. It may read every input.
BatchPlan planBatch(const QStringList& inputs, const OutputPattern& pattern, const QStringList& alsoRead,
                    Progress& progress);

} // namespace facetry
