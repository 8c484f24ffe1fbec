#include "ui/look_memory.h"

#include "base/errors.h"
#include "base/json_paths.h"
#include "io/document/look_file.h"
#include "io/import/conventions.h"
#include "scene/animation/skeleton.h"
#include "scene/model/measure.h"
#include "ui/gallery.h"

#include <QJsonDocument>
#include <QSettings>

namespace facetry {
namespace {

constexpr auto MemoryGroup = "looking";
constexpr auto LookSetting = "looking/look";
constexpr auto ChosenSetting = "looking/chosen"; ///< Until it is set, only the look's camera counts.
constexpr auto ZUpSetting = "looking/zUp";
constexpr auto ClipSetting = "looking/clip";
constexpr auto PlayingSetting = "looking/playing";

/// The paint and the camera are not part of a taste.
bool sameTaste(Look one, const Look& other) {
    one.paint = other.paint;
    one.camera = other.camera;
    one.up = other.up;
    one.creaseAngle = other.creaseAngle;
    return one == other;
}

/// Lights keep their places round the model, whatever its size and up axis.
void moveLights(Lighting& lighting, const Camera& from, const Camera& to, const glm::dmat3& turn) {
    const double growth = to.distance() / from.distance();
    for (Light& light : lighting.lights) {
        light.direction = light.followCamera ? light.direction : turn * light.direction;
        if (light.type == LightType::Point) {
            light.position = light.followCamera ? light.position * growth
                                                : to.target + turn * (light.position - from.target) * growth;
        }
    }
}

} // namespace

LookMemory::LookMemory(Document& document)
    : m_document(document), m_json(QSettings().value(LookSetting).toByteArray()) {}

const std::optional<Look>& LookMemory::read(const Stored& stored, const QByteArray& json) {
    return stored.get([&]() -> std::optional<Look> {
        QJsonObject keys = QJsonDocument::fromJson(json).object();
        // A file that has gone meanwhile must not cost the rest.
        for (const bool withFiles : {true, false}) {
            if (!withFiles) {
                setValueAt(keys, u"matcap/map", QJsonValue::Undefined);
                setValueAt(keys, u"environment/map", QJsonValue::Undefined);
            }
            try {
                Project project{{}, plainLook()};
                applyLook(project, keys, {});
                return project.look.camera.position ? std::optional(project.look) : std::nullopt;
            } catch (const Error&) {
                continue;
            }
        }
        return std::nullopt;
    });
}

std::function<void()> LookMemory::preparation() const {
    return [stored = m_stored, json = m_json] { read(*stored, json); };
}

void LookMemory::note() {
    if (!m_atStart || m_document.scene().meshes.empty()) {
        return;
    }
    Look look = m_document.look();
    look.camera = CameraSetup::of(m_document.camera());
    m_stored = std::make_shared<Stored>();
    m_stored->get([&] { return look; });
    QSettings settings;
    settings.setValue(LookSetting, QJsonDocument(lookToJson(look)).toJson(QJsonDocument::Compact));
    if (!sameTaste(look, *m_atStart)) {
        settings.setValue(ChosenSetting, true);
    }
    if (!conventionsOf(m_document.origin().source, m_document.project().source).yIsUp) {
        settings.setValue(ZUpSetting, look.up == UpAxis::Z);
    }
    if (const std::vector<Clip>& clips = m_document.scene().clips; !clips.empty()) {
        const Playhead& playhead = m_document.playhead();
        settings.setValue(ClipSetting, playhead.clip < clips.size() ? clips[playhead.clip].name : QString());
        settings.setValue(PlayingSetting, playhead.playing);
    }
}

void LookMemory::dress(Project& project, const Look& first, const QString& source, double aspect) const {
    const QSettings settings;
    const std::optional<Look>& old = read(*m_stored, m_json);
    const bool chosen = old && settings.value(ChosenSetting).toBool();
    const bool paint = project.look.paint;
    Look& look = project.look = chosen ? *old : first;
    look.paint = paint;
    // It shapes the model's own normals, so it is not a taste.
    look.creaseAngle = first.creaseAngle;
    look.up =
        settings.value(ZUpSetting).toBool() && !conventionsOf(source, project.source).yIsUp ? UpAxis::Z : UpAxis::Y;
    look.camera = {};
    if (!old) {
        return;
    }
    const Camera before = resolveCamera({{}, *old}, aspect);
    const glm::dmat3 turn = look.floorAxes() * glm::transpose(old->floorAxes());
    Camera camera{turn * before.axes()[2] * glm::length(DefaultViewpoint), glm::dvec3(0), turn * before.up,
                  Camera().fov, before.orthographic};
    camera.frame(outlinePoints(drawnPlacements(project.scene)), aspect);
    look.camera = CameraSetup::of(camera);
    if (chosen) {
        moveLights(look.lighting, before, camera, turn);
    }
}

void LookMemory::follow(Subject subject) {
    m_atStart.reset();
    if (subject == Subject::Document) {
        return;
    }
    m_atStart = subject == Subject::Model ? m_document.look() : plainLook();
    const QSettings settings;
    const std::vector<Clip>& clips = m_document.scene().clips;
    const QString name = settings.value(ClipSetting).toString();
    const auto clip = name.isEmpty() ? clips.end() : std::ranges::find(clips, name, &Clip::name);
    const bool playing = settings.value(PlayingSetting).toBool() && !clips.empty();
    if (subject == Subject::Model && (clip != clips.end() || playing)) {
        m_document.setPlayhead({clip != clips.end() ? static_cast<Index>(clip - clips.begin()) : 0, 0, playing});
    }
}

void LookMemory::reset(double aspect) {
    QSettings().remove(MemoryGroup);
    m_json.clear();
    m_stored = std::make_shared<Stored>();
    Project plain{m_document.scene(), plainLook()};
    plain.look.up = m_document.look().up;
    plain.look = m_document.origin().source.isEmpty() ? plain.look : firstLookFor(plain);
    m_document.showLook(plain.look);
    m_document.setCamera(resolveCamera(plain, aspect));
    m_atStart = m_atStart ? std::optional(m_document.look()) : std::nullopt;
}

} // namespace facetry
