#pragma once

#include "render/view.h"

#include <QImage>
#include <QPointer>

namespace facetry {

/// The picture is null after a failure.
using PictureHandler = std::function<void(const QImage& picture, const QString& failure)>;

/// A picture of a project that is not the document.
struct PictureRequest {
    std::shared_ptr<const Project> project;
    View view;
    QPointer<QObject> owner; ///< The picture is given up when this goes.
    PictureHandler done;
};

} // namespace facetry
