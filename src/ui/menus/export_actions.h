#pragma once

#include "io/exporter.h"
#include "ui/workbench.h"

namespace facetry {

/// Export, and its repetition by a key or after each save.
class ExportActions : public QObject {
public:
    explicit ExportActions(const Workbench& bench);

    /// Call when another document is shown, which must not be written over this one's export.
    void forget() { m_last.reset(); }
    /// Call after the document, or its model in another program, was saved.
    void followSave();

private:
    struct Export {
        QString path;
        ExportOptions options;
    };

    void ask();
    void write(const Export& wanted);

    Workbench m_bench;
    std::optional<Export> m_last;
};

} // namespace facetry
