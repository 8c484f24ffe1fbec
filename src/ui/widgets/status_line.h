#pragma once

#include "ui/workbench.h"

#include <QLabel>

namespace facetry {

/// The status bar: what the mouse does now, the counts, and the time of the last frame.
class StatusLine : public QObject {
public:
    explicit StatusLine(const Workbench& bench);

    void refresh();

private:
    Workbench m_bench;
    QLabel* m_hint = new QLabel;
    QLabel* m_counts = new QLabel;
    QLabel* m_frameTime = new QLabel;
};

} // namespace facetry
