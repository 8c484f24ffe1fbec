#include "editor/document/document.h"

#include "scene/model/measure.h"

#include <QFileInfo>

namespace facetry {

class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& text, std::vector<Edit> edits, Gesture gesture)
        : QUndoCommand(text), m_document(document), m_edits(std::move(edits)), m_gesture(gesture),
          m_serial(document.m_gestureSerial) {}

    int id() const override { return m_gesture != nullptr ? 1 : -1; }

    /// This command already holds the state from before the gesture, so the newer one has nothing to add.
    bool mergeWith(const QUndoCommand* newer) override {
        const auto& other = static_cast<const Command&>(*newer);
        if (other.m_gesture != m_gesture || other.m_serial != m_serial || m_edits.size() != 1) {
            return false;
        }
        setObsolete(m_edits[0].changesNothing(m_document.m_project));
        return true;
    }

    void redo() override {
        if (!std::exchange(m_justRecorded, false)) {
            swapAll(m_edits.begin(), m_edits.end());
        }
    }
    void undo() override { swapAll(m_edits.rbegin(), m_edits.rend()); }

    bool onlyLooks() const {
        return std::ranges::all_of(m_edits, [](const Edit& edit) { return edit.changes == Change::Look; });
    }

    size_t bytes() const {
        size_t sum = 0;
        for (const Edit& edit : m_edits) {
            sum += edit.bytes;
        }
        return sum;
    }
    /// QUndoStack cannot drop its oldest steps, but it skips and deletes an obsolete one.
    void forget() {
        m_edits.clear();
        setObsolete(true);
    }

private:
    template <typename Iterator> void swapAll(Iterator first, Iterator last) {
        Changes changes;
        for (; first != last; ++first) {
            first->swap(m_document.m_project);
            changes |= first->changes;
        }
        m_document.endGesture();
        m_document.announce(changes);
    }

    Document& m_document;
    std::vector<Edit> m_edits;
    Gesture m_gesture;
    int m_serial;
    bool m_justRecorded = true;
};

Document::Document(size_t undoBytes) : m_undoLimit(undoBytes) {}

const Project& Document::shown() const {
    if (m_playhead.atRest() && !view().before && view().isolated.empty()) {
        return atRest();
    }
    if (!m_shown) {
        Scene& scene = m_shown.emplace(Project{posedAt(atRest().scene, m_playhead), look()}).scene;
        // A preview may have lost or gained nodes.
        if (!view().isolated.empty() && scene.nodes.size() == m_project.scene.nodes.size()) {
            scene.isolate(view().isolated);
        }
        for (SceneMesh& entry : view().before ? std::span(scene.meshes) : std::span<SceneMesh>()) {
            entry.paint = {};
        }
    }
    return *m_shown;
}

ExportSettings Document::exportSettings() const {
    ExportSettings settings = m_project.exporting.value_or(ExportSettings{m_project.baking()});
    settings.weights = settings.weights.value_or(ExportWeights::None);
    return settings;
}

void Document::setPlayhead(const Playhead& playhead) {
    if (std::exchange(m_playhead, playhead) != playhead) {
        m_shown.reset();
        emit playheadChanged();
    }
}

bool Document::modified() const {
    if (m_pending != nullptr && m_pending->holdsWork()) {
        return true;
    }
    if (m_undo.cleanIndex() < 0 || !m_origin.savePath.isEmpty()) {
        return !m_undo.isClean();
    }
    for (int step = std::min(m_undo.index(), m_undo.cleanIndex()); step < std::max(m_undo.index(), m_undo.cleanIndex());
         ++step) {
        if (!static_cast<const Command*>(m_undo.command(step))->onlyLooks()) {
            return true;
        }
    }
    return false;
}

Project Document::snapshot() const {
    Project project = m_project;
    project.look.camera = CameraSetup::of(m_camera);
    return project;
}

void Document::reset(Project project, const Origin& origin, double aspect) {
    m_undo.clear();
    m_project = std::move(project);
    m_origin = origin;
    m_selected.clear();
    m_playhead = {};
    m_preview.reset();
    m_shown.reset();
    m_ownLook.reset();
    m_lookIsOwn = !origin.savePath.isEmpty();
    m_camera = resolveCamera(m_project, aspect);
    emit changed(Change::All);
    emit playheadChanged();
    emit selectionChanged();
    emit originChanged();
}

void Document::markSaved(const QString& path, const FileStamp& stamp) {
    m_origin.savedStamp = stamp;
    m_origin.savePath = path;
    m_origin.title = QFileInfo(path).fileName();
    m_undo.setClean();
    emit originChanged();
}

void Document::changeView(const std::function<void(ViewState&)>& change) {
    const ViewState before = view();
    change(m_project.view);
    if (view() != before) {
        announce(Change::View);
    }
}

void Document::showPaint() {
    if (view().before || !look().paint) {
        changeView([](ViewState& state) { state.before = false; });
        switchLook([](Look& own) { own.paint = true; });
    }
}

void Document::showLook(Look look) {
    look.creaseAngle = m_project.look.creaseAngle;
    look.up = m_project.look.up;
    look.paint = m_project.look.paint;
    if (std::exchange(m_lookIsOwn, false)) {
        m_ownLook = m_project.look;
    }
    m_project.look = std::move(look);
    endGesture();
    announce(Change::Look);
}

void Document::returnToOwnLook() {
    if (std::optional<Look> own = std::exchange(m_ownLook, std::nullopt)) {
        showLook(std::move(*own));
        m_lookIsOwn = true;
    }
}

void Document::setExportSettings(const ExportSettings& settings) {
    m_project.exporting = settings;
    announce(Change::Export);
}

void Document::editLook(const QString& text, const std::function<void(Look&)>& change, Gesture gesture) {
    Look wanted = look();
    change(wanted);
    if (Look switched = withTunedValues(wanted, look()); switched != look()) {
        m_project.look = std::move(switched);
        announce(Change::Look);
    }
    if (wanted != look()) {
        m_lookIsOwn = true;
        const Edit edit = lookEdit(look(), wanted);
        if (!previewing()) {
            apply(text, {edit}, gesture);
            return;
        }
        // A preview holds only the asset, so its lock leaves the look free.
        run(edit);
        record(text, {edit}, gesture);
    }
}

void Document::editNode(Index node, const QString& text, const std::function<void(Node&)>& change, Gesture gesture) {
    Node value = scene().nodes[node];
    change(value);
    apply(text, {valueEdit([node](Project& p) -> Node& { return p.scene.nodes[node]; }, value, Change::Nodes)},
          gesture);
}

void Document::editMaterial(Index material, const QString& text, const std::function<void(Material&)>& change,
                            Gesture gesture) {
    const Material& before = scene().materials[material];
    Material value = before;
    change(value);
    size_t bytes = sizeof(Material);
    for (const MapInfo& map : AllMaps) {
        if (const ImagePtr& old = before.map(map.kind).image; old && old != value.map(map.kind).image) {
            bytes += old->byteSize();
        }
    }
    const auto place = [material](Project& p) -> Material& { return p.scene.materials[material]; };
    apply(text, {valueEdit(place, value, Change::Materials, bytes)}, gesture);
}

void Document::setVisibility(const QString& text, std::vector<bool> visible) {
    if (std::ranges::equal(visible, scene().nodes, {}, {}, &Node::visible)) {
        return;
    }
    const size_t bytes = visible.size() / 8;
    auto swap = [held = std::move(visible)](Project& project) mutable {
        for (size_t node = 0; node < held.size(); ++node) {
            held[node] = std::exchange(project.scene.nodes[node].visible, held[node]);
        }
    };
    apply(text, {Edit{std::move(swap), Change::Nodes, bytes, {}}});
}

void Document::replace(const QString& text, Project project) {
    apply(text, {assetEdit(m_project, std::move(project))});
}

void Document::apply(const QString& text, std::vector<Edit> edits, Gesture gesture) {
    if (locked()) {
        // The widget that asked must show the old value again.
        emit changed(Change::Nodes | Change::Materials | Change::Look);
        return;
    }
    std::erase_if(edits, [this](const Edit& edit) { return edit.changesNothing && edit.changesNothing(m_project); });
    for (const Edit& edit : edits) {
        run(edit);
    }
    record(text, std::move(edits), gesture);
}

void Document::undo() {
    if (mayUndo()) {
        history().undo();
    }
}

void Document::redo() {
    if (mayUndo()) {
        history().redo();
    }
}

void Document::run(const Edit& edit) {
    edit.swap(m_project);
    announce(edit.changes);
}

void Document::record(const QString& text, std::vector<Edit> edits, Gesture gesture) {
    if (!edits.empty()) {
        m_undo.push(new Command(*this, text, std::move(edits), gesture));
        trimHistory();
    }
}

bool Document::exists(const Selection& item) const {
    if (item.kind == Selection::Kind::Light) {
        return item.index < look().lighting.lights.size();
    }
    return item.node() < scene().nodes.size() &&
           (item.kind == Selection::Kind::Node || scene().nodes[item.index].mesh != NoIndex);
}

void Document::announce(Changes changes) {
    m_shown.reset();
    const bool gone = std::erase_if(m_selected, [this](const Selection& item) { return !exists(item); }) > 0;
    if (m_preview && !locked() && changes.testAnyFlags(~(Change::Look | Change::View | Change::Export))) {
        setPreview({});
    }
    if (m_preview) {
        m_preview->look = look();
    }
    emit changed(changes);
    if (gone) {
        emit selectionChanged();
    }
}

size_t Document::undoBytes() const {
    size_t sum = 0;
    for (int step = 0; step < m_undo.count(); ++step) {
        sum += static_cast<const Command*>(m_undo.command(step))->bytes();
    }
    return sum;
}

void Document::trimHistory() {
    // The newest step always stays, whatever its size.
    size_t bytes = undoBytes();
    for (int step = 0; bytes > m_undoLimit && step + 1 < m_undo.count(); ++step) {
        // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): QUndoStack hands its commands out only as const.
        auto* const command = static_cast<Command*>(const_cast<QUndoCommand*>(m_undo.command(step)));
        bytes -= command->bytes();
        command->forget();
        if (m_undo.cleanIndex() <= step) {
            m_undo.resetClean();
        }
    }
}

void Document::setPreview(std::optional<Project> preview) {
    m_preview = std::move(preview);
    if (m_preview) {
        m_preview->look = look();
    }
    m_shown.reset();
    emit previewChanged();
}

void Document::setPendingEdit(PendingEdit* pending) {
    m_pending = pending;
    emit pendingEditChanged();
}

void Document::finishPendingEdit(const std::function<void()>& then) {
    m_pending != nullptr ? m_pending->finish(then) : then();
}

void Document::lock() {
    if (m_locks++ == 0) {
        emit lockedChanged(true);
    }
}

void Document::unlock() {
    if (--m_locks == 0) {
        emit lockedChanged(false);
    }
}

std::vector<Index> Document::selectedNodes() const {
    std::vector<Index> nodes;
    for (const Selection& item : m_selected) {
        if (item.node() != NoIndex) {
            nodes.push_back(item.node());
        }
    }
    return nodes;
}

void Document::selectSeveral(std::vector<Selection> items) {
    std::erase_if(items, [this](const Selection& item) { return !exists(item); });
    if (items != m_selected) {
        m_selected = std::move(items);
        endGesture();
        emit selectionChanged();
    }
}

void Document::toggleSelected(Index node) {
    std::vector<Selection> items = m_selected;
    std::erase_if(items, [](const Selection& item) { return item.node() == NoIndex; });
    if (std::erase_if(items, [node](const Selection& item) { return item.node() == node; }) == 0) {
        items.push_back({Selection::Kind::Node, node});
    }
    selectSeveral(std::move(items));
}

void Document::setCamera(const Camera& camera) {
    if (std::exchange(m_camera, camera) != camera) {
        emit cameraChanged();
    }
}

} // namespace facetry
