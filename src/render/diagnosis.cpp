#include "render/diagnosis.h"

#include "geometry/shapes/shapes.h"
#include "render/renderer.h"
#include "scene/tools/paint_spec.h"

#include <QElapsedTimer>

namespace facetry {
namespace {

/// A white square that fills the view, lit from 60 degrees to its right. Half of the light is 188 in sRGB.
Project litSquare() {
    Project project;
    project.scene.materials.push_back({.color = glm::vec3(1), .specular = 0});
    project.scene.add("Square", makeQuad());
    project.look.mode = Mode::Lambert;
    project.look.lighting.ambientIntensity = 0;
    project.look.lighting.lights.assign(1, {});
    project.look.lighting.lights[0].direction = {-std::sqrt(3.0), 0, -1};
    return project;
}

void paintAll(Project& project, const QString& tool) {
    Progress progress;
    applyPaintSpec(project, parsePaintSpec(tool), progress);
    project.look.paint = true;
}

void addChecker(Project& project) {
    QImage checker(512, 512, QImage::Format_RGBA8888);
    for (int at = 0; at < checker.width() * checker.height(); ++at) {
        const QPoint place(at % checker.width(), at / checker.width());
        checker.setPixelColor(place, (place.x() + place.y()) % 2 == 0 ? Qt::white : Qt::black);
    }
    project.scene.materials[0].map(MapKind::Diffuse).image = Image::ofPixels("checker", checker);
    project.look.mode = Mode::Unlit;
}

void addShadow(Project& project) {
    project.scene.add("Shade", makeQuad(), translation({2 * std::sqrt(3.0), 0, 2}));
    project.look.shadows = true;
}

void addGlow(Project& project) {
    project.scene.materials[0] = {
        .color = glm::vec3(0), .emissive = rgb(0x4080c0), .model = MaterialModel::MetalRoughness};
    project.look.lighting.lights.clear();
    project.look.mode = Mode::Pbr;
    project.look.occlusion = 1;
}

/// The square lies out of view, and a morph target brings it back.
void addMorph(Project& project) {
    Mesh mesh = makeQuad();
    mesh.morphTargets = 1;
    std::ranges::for_each(mesh.positions, [](glm::vec3& position) { position.x += 10; });
    std::ranges::fill(mesh.edit<glm::vec3>({Meaning::Position, 0, 0}), glm::vec3(-10, 0, 0));
    project.scene.meshes[0].geometry = freeze(std::move(mesh));
    project.scene.meshes[0].morphWeights = {1};
    project.look.mode = Mode::Unlit;
}

struct KnownPicture {
    const char* name;
    void (*change)(Project&);
    QRgb middle;
};

constexpr std::array KnownPictures{
    KnownPicture{"light", [](Project& /*project*/) {}, 0xbcbcbc},
    KnownPicture{"mipmaps", addChecker, 0xbcbcbc},
    KnownPicture{"normals", [](Project& project) { paintAll(project, "directional,direction=1.732:0:1"); }, 0xffffff},
    KnownPicture{"colours", [](Project& project) { paintAll(project, "tint,color=#ff00ff"); }, 0xbc00bc},
    KnownPicture{"shadow", addShadow, 0x000000},
    KnownPicture{"pbr", addGlow, 0x4080c0},
    KnownPicture{"morph", addMorph, 0xffffff},
};

void addLine(Diagnosis& diagnosis, const QString& key, const QString& value) {
    constexpr qsizetype KeyWidth = 20;
    diagnosis.lines << (key + ':').leftJustified(KeyWidth) + value;
}

void describeDriver(Diagnosis& diagnosis, Gl& gl) {
    for (const auto& [key, name] : {std::pair<const char*, GLenum>("vendor", GL_VENDOR),
                                    {"renderer", GL_RENDERER},
                                    {"OpenGL", GL_VERSION},
                                    {"GLSL", GL_SHADING_LANGUAGE_VERSION}}) {
        addLine(diagnosis, key, reinterpret_cast<const char*>(gl.glGetString(name)));
    }
    addLine(diagnosis, "drawn as on", isSoftware(gl) ? "a software renderer" : "a GPU");
    for (const auto& [key, name] : {std::pair<const char*, GLenum>("texture units", GL_MAX_TEXTURE_IMAGE_UNITS),
                                    {"texture size", GL_MAX_TEXTURE_SIZE},
                                    {"buffer texels", GL_MAX_TEXTURE_BUFFER_SIZE},
                                    {"samples", GL_MAX_SAMPLES}}) {
        addLine(diagnosis, key, QString::number(limitOf(gl, name)));
    }
}

/// Empty if it is right.
QString faultOf(Renderer& renderer, const KnownPicture& known) {
    constexpr int Tolerance = 3;
    try {
        Project project = litSquare();
        known.change(project);
        View view{{{0, 0, 2.5}}, {64, 64}};
        view.playing = true;
        const QColor drawn = renderer.picture(project, view).pixelColor(32, 32);
        const QColor wanted(known.middle);
        const int error = std::max({std::abs(drawn.red() - wanted.red()), std::abs(drawn.green() - wanted.green()),
                                    std::abs(drawn.blue() - wanted.blue())});
        return error <= Tolerance ? QString() : QString("%1 instead of %2").arg(drawn.name(), wanted.name());
    } catch (const std::exception& failure) {
        return describe(failure);
    }
}

void timeFrames(Diagnosis& diagnosis, Renderer& renderer, Index density) {
    Project project = litSquare();
    project.scene.meshes[0].geometry = freeze(makeSphere(density));
    project.look.mode = Mode::BlinnPhong;
    // The first frame also uploads the mesh.
    std::array<double, 4> milliseconds{};
    for (double& time : milliseconds) {
        QElapsedTimer timer;
        timer.start();
        renderer.picture(project, {{}, {1280, 720}});
        time = static_cast<double>(timer.nsecsElapsed()) / 1e6;
    }
    addLine(diagnosis, QString("%1 triangles").arg(project.scene.meshes[0].mesh().triangleCount()),
            QString("%1 ms at 1280x720, read back; the first frame %2 ms")
                .arg(std::ranges::min(milliseconds), 0, 'f', 1)
                .arg(milliseconds[0], 0, 'f', 0));
}

} // namespace

Diagnosis diagnose() {
    Diagnosis diagnosis;
    describeDriver(diagnosis, currentGl());
    Renderer renderer;
    for (const KnownPicture& known : KnownPictures) {
        const QString fault = faultOf(renderer, known);
        addLine(diagnosis, QString("picture of ") + known.name, fault.isEmpty() ? "right" : "WRONG: " + fault);
        diagnosis.passed = diagnosis.passed && fault.isEmpty();
    }
    for (const Index density : {50U, 500U}) {
        if (diagnosis.passed) {
            timeFrames(diagnosis, renderer, density);
        }
    }
    addLine(diagnosis, "OpenGL errors",
            renderer.lastError() == GL_NO_ERROR ? "none" : "0x" + QString::number(renderer.lastError(), 16));
    diagnosis.passed = diagnosis.passed && renderer.lastError() == GL_NO_ERROR;
    return diagnosis;
}

} // namespace facetry
