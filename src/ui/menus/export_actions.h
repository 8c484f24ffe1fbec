#pragma once

#include "io/export/exporter.h"
#include "ui/workbench.h"

namespace facetry {

/// Export, and its repetition by a key or after each save.
class ExportActions : public QObject {
public:
    explicit ExportActions(const Workbench& bench);

    /// Call when another document is shown, which must not be written over this one's export.
    void forget() { m_path.clear(); }
    /// Call after the document, or its model in another program, was saved.
    /// If the export fails, `then` is not called.
    void followSave(const std::function<void()>& then);

private:
    void ask();
    void write(const std::function<void()>& then = {});

    Workbench m_bench;
    Look m_look;    ///< That was baked then, so that looking round does not change the next export.
    QString m_path; ///< Of the last export. A document does not hold it, so that F6 replaces only a file that was
                    ///< chosen here.
};

} // namespace facetry
