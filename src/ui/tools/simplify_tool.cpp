#include "ui/tools/simplify_tool.h"

#include "ui/dialogs/prompts.h"

#include <QPainterPath>

namespace facetry {

SimplifyTool::SimplifyTool(const Workbench& bench) : ViewportTool(bench.document, bench.viewport), m_bench(bench) {
    connect(bench.ui.actionSimplify, &QAction::triggered, this, [this](bool on) { on ? open() : leave(); });
    connect(bench.ui.actionSelect, &QAction::triggered, this, &SimplifyTool::leave);
    // This runs before the view has left its own tools, which Esc does first.
    connect(bench.ui.actionLeave, &QAction::triggered, this, [this] {
        if (!options().measuring && options().compare == Compare::Off && !document().view().section) {
            leave();
        }
    });
    connect(bench.ui.actionPaint, &QAction::toggled, this, [this](bool painting) {
        if (painting && m_session) {
            m_session->accept();
        }
    });
}

void SimplifyTool::open() {
    viewport().changeOptions([](ViewOptions& changed) { changed.painting = false; });
    m_session = std::make_unique<SimplifySession>(document());
    document().showPaint();
    // The panel cannot be deleted while it handles the click.
    const auto closeSoon = [this] { QTimer::singleShot(0, m_session.get(), [this] { close(); }); };
    m_panel = std::make_unique<SimplifyPanel>(*m_session, viewport(), closeSoon, m_bench.ui.toolHost);
    connect(m_session.get(), &SimplifySession::accepted, this, [this, closeSoon](const QStringList& warnings) {
        m_bench.warnings.add(warnings);
        closeSoon();
    });
    emit viewport().optionsChanged();
    m_bench.ui.toolHost->layout()->addWidget(m_panel.get());
    m_bench.docks.bringForward(m_bench.ui.toolDock);
    m_panel->show();
    m_panel->setFocus();
}

void SimplifyTool::leave() {
    if (!m_session || !m_session->holdsWork()) {
        close();
        return;
    }
    m_bench.ui.actionSimplify->setChecked(true);
    emit viewport().optionsChanged();
    QMessageBox* const box = newMessage(&m_bench.window, QMessageBox::Question,
                                        Text::tr("Apply your work in Simplify before you leave it?"));
    box->setStandardButtons(QMessageBox::Apply | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Apply);
    connect(box, &QDialog::finished, m_session.get(), [this](int button) {
        if (button == QMessageBox::Apply) {
            m_session->accept();
        } else if (button == QMessageBox::Discard) {
            close();
        }
    });
    // A result that was accepted before may arrive meanwhile.
    connect(m_session.get(), &SimplifySession::accepted, box, &QDialog::reject);
    box->open();
}

void SimplifyTool::close() {
    if (!m_session) {
        return;
    }
    m_bench.ui.actionSimplify->setChecked(false);
    viewport().setFocus();
    cancel();
    m_panel.reset();
    m_session.reset();
    m_mirrors.reset();
    emit viewport().optionsChanged();
}

std::optional<Picker> SimplifyTool::picker() const {
    if (!brushing() || !showsOnePicture() || document().playhead().playing) {
        return std::nullopt;
    }
    return Picker(document().shown().scene);
}

std::optional<Picker> SimplifyTool::quickPicker() const {
    std::optional<Picker> shown = picker();
    return shown && shown->quickToPaint() ? std::move(shown) : std::nullopt;
}

glm::dvec3 SimplifyTool::restPlaceOf(const Hit& hit) const {
    const auto cornersOf = [&](const Placement& placement) {
        const Mesh& mesh = placement.geometry->mesh();
        const auto at = [&](Index corner) {
            return transformPoint(placement.world, mesh.positions[mesh.triangles[hit.triangle * 3 + corner]]);
        };
        return glm::dmat3(at(0), at(1), at(2));
    };
    const Placement& shown = hit.target->placement;
    const std::vector<Placement> atRest = document().atRest().scene.placements(Include::All);
    const auto rest = std::ranges::find(atRest, shown.node, &Placement::node);
    return document().playhead().atRest() || rest == atRest.end()
               ? hit.position
               : cornersOf(*rest) * nearestBarycentrics(cornersOf(shown), hit.position);
}

Grab SimplifyTool::press(const Pointer& pointer) {
    if (const auto shown = picker(); !shown || !shown->cast(pointer.screen.rayAt(pointer.place))) {
        return m_session ? Grab::Navigate : Grab::Pass;
    }
    m_stroke = m_session->settings().detail;
    drag(pointer);
    return Grab::Drag;
}

void SimplifyTool::drag(const Pointer& pointer) {
    m_cursor = pointer.place;
    repaint();
    const auto shown = picker();
    const bool tooNear = m_lastDab && QLineF(*m_lastDab, pointer.place).length() < options().brush.radius / 2;
    const auto hit = shown && !tooNear ? shown->cast(pointer.screen.rayAt(pointer.place)) : std::nullopt;
    if (hit && m_stroke) {
        m_lastDab = pointer.place;
        dab(*m_stroke, *hit, options().brush.radius * pointer.screen.unitAt(hit->position));
    }
}

void SimplifyTool::dab(QStringList& detail, const Hit& hit, double radius) {
    std::vector centres{restPlaceOf(hit)};
    if (m_panel->mirrorsBrush()) {
        Mirrors& mirrors = m_mirrors ? *m_mirrors : m_mirrors.emplace(document().scene());
        if (const Target* const target = mirrors.targetOf(hit.target->placement.node)) {
            centres.push_back(transformPoint(mirrors.planeOf(*target, 0).reflection, centres[0]));
        }
    }
    for (const glm::dvec3& centre : centres) {
        if (m_panel->brush() != DetailBrush::Erase) {
            detail << detailText(centre, radius, m_panel->brush() == DetailBrush::Smaller ? 4 : 0.25);
            continue;
        }
        detail.removeIf([&](const QString& text) {
            const AreaFilter filter = parseDetailSpec(text).filter;
            return filter.centre && glm::distance(*filter.centre, centre) < std::max(radius, filter.radius.value_or(0));
        });
    }
}

void SimplifyTool::release() {
    if (m_stroke) {
        m_session->markDetail(*m_stroke);
    }
    cancel();
}

bool SimplifyTool::cancel() {
    m_stroke.reset();
    m_lastDab.reset();
    repaint();
    return true;
}

std::optional<Qt::CursorShape> SimplifyTool::hover(const std::optional<Pointer>& pointer) {
    const auto shown = quickPicker();
    const auto cursor = pointer && shown && shown->cast(pointer->screen.rayAt(pointer->place))
                            ? std::optional(pointer->place)
                            : std::nullopt;
    if (std::exchange(m_cursor, cursor) != cursor) {
        repaint();
    }
    return cursor ? std::optional(Qt::CrossCursor) : std::nullopt;
}

void SimplifyTool::paintMarks(QPainter& painter, const Picker& shown) const {
    const Screen screen = viewport().screenAt({});
    // One path for each kind, so that dabs which overlap are no darker.
    QPainterPath smaller;
    QPainterPath larger;
    for (const QString& text : m_stroke.value_or(m_session->settings().detail)) {
        const DetailSpec spec = parseDetailSpec(text);
        const glm::dvec3 centre = spec.filter.centre.value_or(glm::dvec3(0));
        const double radius = spec.filter.radius.value_or(0);
        const auto place = screen.placeOf(centre);
        if (!place) {
            continue;
        }
        if (const auto hit = shown.cast(screen.rayAt(*place)); !hit || glm::distance(hit->position, centre) < radius) {
            QPainterPath& path = spec.times > 1 ? smaller : larger;
            path.setFillRule(Qt::WindingFill);
            path.addEllipse(*place, radius / screen.unitAt(centre), radius / screen.unitAt(centre));
        }
    }
    painter.fillPath(smaller, QColor(255, 158, 38, 70));
    painter.fillPath(larger, QColor(90, 190, 255, 70));
}

void SimplifyTool::paint(QPainter& painter) const {
    const auto shown = quickPicker();
    if (shown && document().playhead().atRest()) {
        paintMarks(painter, *shown);
    }
    if (!shown || !m_cursor) {
        return;
    }
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(overlay_colors::Shadow, 3.2), QPen(Qt::white, 1.4)}) {
        painter.setPen(pen);
        painter.drawEllipse(*m_cursor, options().brush.radius, options().brush.radius);
    }
}

QString SimplifyTool::hint() const {
    if (!m_session) {
        return {};
    }
    return brushing() ? Text::tr("Drag on the model to mark it, beside it to orbit. The count stays the same.")
                      : Text::tr("Drag the count. You can orbit, switch looks and play a clip meanwhile.");
}

} // namespace facetry
