#pragma once

#include "scene/material/material.h"
#include "ui/latest_work.h"
#include "ui/widgets/form.h"
#include "ui_map_field.h"

namespace facetry {

/// One map of a material: its thumbnail, its file, and what can be done with it.
class MapField : public Form<Ui::MapForm> {
    Q_OBJECT

public:
    struct Handlers {
        /// `locating` is set when the file stands for one that was missing.
        std::function<void(const QString& path, bool locating)> chosen;
        std::function<void(Filter)> filterChosen;
        std::function<void()> cleared;
    };

    explicit MapField(QWidget* parent);

    void setHandlers(Handlers handlers) { m_handlers = std::move(handlers); }
    void setValue(const Texture& texture);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void browse(bool locating);
    void showName();

    Handlers m_handlers;
    ImagePtr m_image;
    bool m_thumbnailDue = false;
    LatestWork m_drawing;
};

} // namespace facetry
