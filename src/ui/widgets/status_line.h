#pragma once

#include "ui/latest_work.h"
#include "ui/workbench.h"

#include <QLabel>

namespace facetry {

/// The status bar: what the mouse does now, the counts, and the time of the last frame.
class StatusLine : public QObject {
public:
    StatusLine(const Workbench& bench, std::function<QString()> hint);

    void refresh();

private:
    void showCounts();
    void showSize();
    void countExported();

    Workbench m_bench;
    std::function<QString()> m_hintText;
    std::optional<size_t> m_exported;
    QTimer m_countSoon;
    LatestWork m_counting;
    QLabel* m_hint = new QLabel;
    QLabel* m_size = new QLabel;
    QLabel* m_counts = new QLabel;
    QLabel* m_frameTime = new QLabel;
};

} // namespace facetry
