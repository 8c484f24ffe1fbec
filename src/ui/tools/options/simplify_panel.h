#pragma once

#include "editor/tools/simplify_session.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/form.h"

#include <QFrame>

#include "ui_simplify_panel.h"

namespace facetry {

enum class DetailBrush { Off, Smaller, Larger, Erase };

/// The controls of the Simplify tool.
class SimplifyPanel : public Form<Ui::SimplifyPanel> {
public:
    /// It calls `cancel` when the user asks for that.
    SimplifyPanel(SimplifySession& session, Viewport& viewport, const std::function<void()>& cancel, QWidget* parent);

    DetailBrush brush() const { return static_cast<DetailBrush>(ui().detailBrush->currentIndex()); }
    bool mirrorsBrush() const { return ui().detailMirror->isChecked(); }
    /// Takes Enter, here and in the viewport.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    using Pace = SimplifySession::Pace;

    void connectSettings();
    void connectBrush(Viewport& viewport);
    template <typename Value> void set(Value SimplifySettings::*field, const Value& value, Pace pace = Pace::Settled) {
        SimplifySettings settings = m_session.settings();
        settings.*field = value;
        m_session.request(settings, pace);
    }
    void refresh();

    SimplifySession& m_session;
    QTimer m_poll{this};
    bool m_hasRange = false;
};

} // namespace facetry
