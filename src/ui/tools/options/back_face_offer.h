#pragma once

#include "ui/latest_work.h"
#include "ui/workbench.h"

namespace facetry {

/// Shows a check box for copying back faces where aimed normals need that, and makes the viewport show the result.
class BackFaceOffer : public QObject {
public:
    BackFaceOffer(const Workbench& bench, QAbstractButton& box);

private:
    void examine();

    Workbench m_bench;
    QAbstractButton& m_box;
    QTimer m_soon;
    LatestWork m_work;
};

} // namespace facetry
