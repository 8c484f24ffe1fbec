#pragma once

#include "scene/model/scene.h"
#include "ui/widgets/form.h"
#include "ui_look_baking_form.h"

namespace facetry {

/// The part of the export dialog that offers what suits the look: baked light, an outline, the wire, and a texture.
class LookBakingForm : public Form<Ui::LookBakingForm> {
    Q_OBJECT

public:
    explicit LookBakingForm(QWidget* parent);

    /// `pixel` is the size of one in the world, from which the lines get the widths that they have in the view. What
    /// `last` has that does not suit the look is dropped.
    void offer(const Project& project, double pixel, const LookBaking& last);
    LookBaking chosen() const;

signals:
    void edited();

private:
    void showRows();

    bool m_hasColors = false;
};

} // namespace facetry
