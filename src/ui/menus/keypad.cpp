#include "ui/workbench.h"

#include <QShortcut>

namespace facetry {

void connectKeypad(const Workbench& bench) {
    // Each key has another name while Num Lock is off.
    const auto bind = [&](std::initializer_list<Qt::Key> names, Qt::KeyboardModifiers modifiers,
                          const std::function<void()>& act) {
        for (const Qt::Key key : names) {
            QObject::connect(new QShortcut(QKeyCombination(modifiers | Qt::KeypadModifier, key), &bench.window),
                             &QShortcut::activated, &bench.window, act);
        }
    };
    const auto trigger = [](QAction* action) { return [action] { action->trigger(); }; };
    const auto orbit = [document = &bench.document](double yaw, double pitch) {
        return [=] {
            Camera camera = document->camera();
            camera.orbit(glm::radians(yaw), glm::radians(pitch), document->look().upVector());
            document->setCamera(camera);
        };
    };
    const Ui::MainWindow& ui = bench.ui;
    bind({Qt::Key_1, Qt::Key_End}, {}, trigger(ui.actionFront));
    bind({Qt::Key_1, Qt::Key_End}, Qt::ControlModifier, trigger(ui.actionBack));
    bind({Qt::Key_3, Qt::Key_PageDown}, {}, trigger(ui.actionRight));
    bind({Qt::Key_3, Qt::Key_PageDown}, Qt::ControlModifier, trigger(ui.actionLeft));
    bind({Qt::Key_7, Qt::Key_Home}, {}, trigger(ui.actionTop));
    bind({Qt::Key_7, Qt::Key_Home}, Qt::ControlModifier, trigger(ui.actionBottom));
    bind({Qt::Key_5, Qt::Key_Clear}, {}, trigger(ui.actionOrthographic));
    bind({Qt::Key_Period, Qt::Key_Comma, Qt::Key_Delete}, {}, trigger(ui.actionFrameSelection));
    // macOS calls the plain arrows keypad keys, so these four have only their digits.
    bind({Qt::Key_4}, {}, orbit(-15, 0));
    bind({Qt::Key_6}, {}, orbit(15, 0));
    bind({Qt::Key_8}, {}, orbit(0, -15));
    bind({Qt::Key_2}, {}, orbit(0, 15));
    bind({Qt::Key_9, Qt::Key_PageUp}, {}, orbit(180, 0));
}

} // namespace facetry
